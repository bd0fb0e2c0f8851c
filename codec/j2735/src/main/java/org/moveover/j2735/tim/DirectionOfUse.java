package org.moveover.j2735.tim;

/** The directions of travel that a path applies to, relative to the order of its nodes. */
public enum DirectionOfUse {
    UNAVAILABLE,
    FORWARD,
    REVERSE,
    BOTH
}
