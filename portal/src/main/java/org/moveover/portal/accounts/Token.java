package org.moveover.portal.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Role;

/** A program's key to the HTTP API. Only its digest is kept. */
@Entity
final class Token {
    @Id
    private String id;

    private String name;

    @Enumerated(EnumType.STRING)
    private Role role;

    private String digest;
    private Instant issuedAt;

    Token() {}

    Token(String name, Role role, String digest, Instant issuedAt) {
        this.id = UUID.randomUUID().toString();
        this.name = name;
        this.role = role;
        this.digest = digest;
        this.issuedAt = issuedAt;
    }

    String id() {
        return id;
    }

    String name() {
        return name;
    }

    String digest() {
        return digest;
    }

    Instant issuedAt() {
        return issuedAt;
    }

    Actor actor() {
        return new Actor(name + " (token)", role);
    }
}
