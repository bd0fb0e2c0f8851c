package org.moveover.portal.access;

import static org.moveover.portal.access.Permission.COMMAND_INCIDENTS;
import static org.moveover.portal.access.Permission.EDIT_ROADS;
import static org.moveover.portal.access.Permission.REVIEW;

import java.util.Locale;

/** What a user or a token is trusted with. */
public enum Role {
    ADMINISTRATOR,
    COMMANDER,
    PLANNER,
    RESPONDER,
    VIEWER;

    boolean grants(Permission permission) {
        return switch (this) {
            case ADMINISTRATOR -> true;
            case COMMANDER -> permission == COMMAND_INCIDENTS || permission == EDIT_ROADS || permission == REVIEW;
            case PLANNER -> permission == EDIT_ROADS || permission == REVIEW;
            case RESPONDER, VIEWER -> false;
        };
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
