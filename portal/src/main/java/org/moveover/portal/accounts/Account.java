package org.moveover.portal.accounts;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Role;

/** A person who can sign in. */
@Entity
final class Account {
    @Id
    private String name;

    @Enumerated(EnumType.STRING)
    private Role role;

    private String passwordHash;

    Account() {}

    Account(String name, Role role, String passwordHash) {
        this.name = name;
        this.role = role;
        this.passwordHash = passwordHash;
    }

    Actor actor() {
        return new Actor(name, role);
    }

    String passwordHash() {
        return passwordHash;
    }

    void assign(Role newRole) {
        role = newRole;
    }

    void protectWith(String newHash) {
        passwordHash = newHash;
    }
}
