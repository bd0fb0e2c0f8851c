package org.moveover.zone;

/** A side of the road, as the driver sees it. */
public enum Side {
    LEFT,
    RIGHT;

    public Side opposite() {
        return this == LEFT ? RIGHT : LEFT;
    }
}
