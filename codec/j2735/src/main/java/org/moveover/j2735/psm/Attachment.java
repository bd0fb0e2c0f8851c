package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.Extensible;

/** What a user has with them. */
public enum Attachment implements Extensible<Attachment> {
    UNAVAILABLE,
    STROLLER,
    BICYCLE_TRAILER,
    CART,
    WHEELCHAIR,
    OTHER_WALK_ASSIST_ATTACHMENTS,
    PET
}
