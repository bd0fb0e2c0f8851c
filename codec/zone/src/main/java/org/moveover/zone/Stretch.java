package org.moveover.zone;

/** A part of a zone's line, in metres along it. */
public record Stretch(double from, double to) {
    public double length() {
        return to - from;
    }

    public boolean contains(double along) {
        return along >= from && along <= to;
    }
}
