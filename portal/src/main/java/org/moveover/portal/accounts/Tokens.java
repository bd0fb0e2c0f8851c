package org.moveover.portal.accounts;

import static org.moveover.portal.access.Permission.MANAGE_ACCESS;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Role;
import org.moveover.portal.access.Secrets;
import org.moveover.portal.audit.AuditTrail;
import org.moveover.portal.problems.Input;
import org.moveover.portal.problems.Refusal;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The API tokens. Each has a role of its own, and outlives the user who issued it. */
@Service
@Transactional
public class Tokens {
    private final EntityManager database;
    private final AuditTrail audit;
    private final Clock clock;
    private final String drillKey = Secrets.newKey();

    Tokens(EntityManager database, AuditTrail audit, Clock clock) {
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    /** The key of the portal's own drill simulator. It is new at each start, and is stored nowhere. */
    public String drillKey() {
        return drillKey;
    }

    Optional<Actor> bearerOf(String key) {
        if (Secrets.digest(key).equals(Secrets.digest(drillKey))) {
            return Optional.of(new Actor("(drill)", Role.ADMINISTRATOR));
        }
        return database
                .createQuery("from Token where digest = :digest", Token.class)
                .setParameter("digest", Secrets.digest(key))
                .getResultList()
                .stream()
                .findFirst()
                .map(Token::actor);
    }

    List<Token> all(Actor actor) {
        actor.require(MANAGE_ACCESS);
        return database.createQuery("from Token order by issuedAt", Token.class).getResultList();
    }

    /** Returns the key, which cannot be read again. */
    String issue(Actor actor, String name, Role role) {
        actor.require(MANAGE_ACCESS);
        String key = Secrets.newKey();
        var token = new Token(Input.name("name", name), role, Secrets.digest(key), clock.instant());
        database.persist(token);
        audit.add(actor, "issued a token", token.id(), token.name() + ", " + role.word());
        return key;
    }

    void revoke(Actor actor, String id) {
        actor.require(MANAGE_ACCESS);
        Token token = database.find(Token.class, id);
        if (token == null) {
            throw Refusal.notFound("token", id);
        }
        database.remove(token);
        audit.add(actor, "revoked a token", id, token.name());
    }
}
