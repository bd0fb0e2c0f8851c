package org.moveover.portal.accounts;

import java.util.List;
import java.util.Optional;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.SignedIn;
import org.moveover.portal.audit.AuditTrail;
import org.springframework.context.event.EventListener;
import org.springframework.security.authentication.event.InteractiveAuthenticationSuccessEvent;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.stereotype.Service;

/** Ties a browser's session to its account. The session ends when the account goes or its password changes. */
@Service
class Sessions implements UserDetailsService, SignedIn {
    private final Accounts accounts;
    private final AuditTrail audit;
    private final SecurityContextHolderStrategy contexts;

    Sessions(Accounts accounts, AuditTrail audit, SecurityContextHolderStrategy contexts) {
        this.accounts = accounts;
        this.audit = audit;
        this.contexts = contexts;
    }

    @Override
    public UserDetails loadUserByUsername(String name) {
        return accounts.find(name)
                .map(SessionUser::new)
                .orElseThrow(() -> new UsernameNotFoundException("no such user"));
    }

    @Override
    public Optional<Actor> find() {
        return Optional.ofNullable(contexts.getContext().getAuthentication()).flatMap(this::actorOf);
    }

    @EventListener
    void recordSignIn(InteractiveAuthenticationSuccessEvent event) {
        actorOf(event.getAuthentication()).ifPresent(actor -> audit.add(actor, "signed in", actor.name(), ""));
    }

    private Optional<Actor> actorOf(Authentication authentication) {
        return authentication.getPrincipal() instanceof SessionUser user
                ? accounts.find(user.getUsername())
                        .filter(account -> account.passwordHash().equals(user.hashAtSignIn))
                        .map(Account::actor)
                : Optional.empty();
    }

    /** Holds no role: that is read from the account at each use. */
    private static final class SessionUser extends User {
        private static final long serialVersionUID = 1;

        private final String hashAtSignIn;

        SessionUser(Account account) {
            super(account.actor().name(), account.passwordHash(), List.of());
            hashAtSignIn = account.passwordHash();
        }
    }
}
