package org.moveover.portal.access;

import org.moveover.portal.problems.Refusal;

/** The user or token behind a request, under the name that the audit trail gives it. */
public record Actor(String name, Role role) {
    /** The portal itself, doing what its command line asked. No user's name can hold the brackets. */
    public static final Actor PORTAL = new Actor("(portal)", Role.ADMINISTRATOR);

    public boolean may(Permission permission) {
        return role.grants(permission);
    }

    public void require(Permission permission) {
        if (!may(permission)) {
            throw Refusal.notAllowed("the role " + role.word() + " may not " + permission.deed());
        }
    }
}
