package org.moveover.j2735.common;

/** Whether the siren is sounding. */
public enum SirenInUse {
    UNAVAILABLE,
    NOT_IN_USE,
    IN_USE,
    RESERVED
}
