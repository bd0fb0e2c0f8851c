package org.moveover.j2735;

import org.moveover.j2735.camp.RoadsideSafetyMessage;

/** How to read message id 33, which two unrelated layouts share. */
public enum RsmLayout {
    /** The published layout if the bytes parse strictly as that, and otherwise the draft. */
    DETECT,
    /** Only the road safety message of J2735 2024. */
    PUBLISHED,
    /** Only CAMP's draft 5.1. */
    CAMP_DRAFT;

    boolean allows(Class<?> message) {
        return this == DETECT || (this == CAMP_DRAFT) == (message == RoadsideSafetyMessage.class);
    }
}
