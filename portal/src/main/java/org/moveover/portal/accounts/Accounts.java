package org.moveover.portal.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.moveover.portal.access.Permission.MANAGE_ACCESS;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Role;
import org.moveover.portal.access.Secrets;
import org.moveover.portal.audit.AuditTrail;
import org.moveover.portal.problems.Input;
import org.moveover.portal.problems.Refusal;
import org.moveover.zone.BadInputException;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The users. Names are kept in lower case, because a tablet's keyboard capitalises what is typed. */
@Service
@Transactional
class Accounts {
    static final int MIN_PASSWORD_LENGTH = 12;

    /** All that bcrypt reads. */
    private static final int MAX_PASSWORD_BYTES = 72;

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}._@+-]+");

    private final EntityManager database;
    private final PasswordEncoder passwords;
    private final AuditTrail audit;

    Accounts(EntityManager database, PasswordEncoder passwords, AuditTrail audit) {
        this.database = database;
        this.passwords = passwords;
        this.audit = audit;
    }

    Optional<Account> find(String typedName) {
        String name = typedName.strip().toLowerCase(Locale.ROOT);
        return NAME.matcher(name).matches()
                ? Optional.ofNullable(database.find(Account.class, name))
                : Optional.empty();
    }

    List<Actor> all(Actor actor) {
        actor.require(MANAGE_ACCESS);
        return database.createQuery("from Account order by name", Account.class).getResultList().stream()
                .map(Account::actor)
                .toList();
    }

    /** Returns the new user's password, which is not kept. */
    String add(Actor actor, String typedName, Role role) {
        actor.require(MANAGE_ACCESS);
        String name = Input.name("name", typedName).toLowerCase(Locale.ROOT);
        if (!NAME.matcher(name).matches()) {
            throw BadInputException.inField("name", "may hold only letters, digits and . _ @ + -");
        }
        if (find(name).isPresent()) {
            throw Refusal.conflict("there is already a user named " + name);
        }
        String password = Secrets.newPassword();
        database.persist(new Account(name, role, hash(password)));
        audit.add(actor, "added a user", name, name + ", " + role.word());
        return password;
    }

    void assign(Actor actor, String name, Role role) {
        actor.require(MANAGE_ACCESS);
        if (role != Role.ADMINISTRATOR) {
            requireAnotherAdministrator(name);
        }
        existing(name).assign(role);
        audit.add(actor, "changed a role", name, name + ", now " + role.word());
    }

    void remove(Actor actor, String name) {
        actor.require(MANAGE_ACCESS);
        requireAnotherAdministrator(name);
        database.remove(existing(name));
        audit.add(actor, "removed a user", name, name);
    }

    /** Returns the new password. The user is signed out everywhere. */
    String resetPassword(Actor actor, String name) {
        actor.require(MANAGE_ACCESS);
        String password = Secrets.newPassword();
        existing(name).protectWith(hash(password));
        audit.add(actor, "reset a password", name, name);
        return password;
    }

    void changeOwnPassword(Actor actor, String current, String chosen) {
        Account account = existing(actor.name());
        if (!passwords.matches(current, account.passwordHash())) {
            throw new BadInputException("the current password is wrong");
        }
        if (chosen.length() < MIN_PASSWORD_LENGTH || chosen.getBytes(UTF_8).length > MAX_PASSWORD_BYTES) {
            throw new BadInputException("the new password must have at least %d characters and at most %d bytes"
                    .formatted(MIN_PASSWORD_LENGTH, MAX_PASSWORD_BYTES));
        }
        account.protectWith(hash(chosen));
        audit.add(actor, "changed their password", actor.name(), "");
    }

    private Account existing(String name) {
        return find(name).orElseThrow(() -> Refusal.notFound("user", name));
    }

    /** The lock keeps two administrators from removing each other at the same moment. */
    private void requireAnotherAdministrator(String name) {
        boolean another = database
                .createQuery("from Account where role = :role order by name", Account.class)
                .setParameter("role", Role.ADMINISTRATOR)
                .setLockMode(LockModeType.PESSIMISTIC_WRITE)
                .getResultList()
                .stream()
                .anyMatch(account -> !account.actor().name().equals(name));
        if (!another) {
            throw Refusal.conflict(name + " is the only administrator; appoint another first");
        }
    }

    private String hash(String password) {
        return Optional.ofNullable(passwords.encode(password)).orElseThrow();
    }
}
