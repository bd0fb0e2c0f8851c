package org.moveover.safety;

/** The kind of vehicle that a unit is fitted to. */
public enum VehicleClass {
    CAR(1.8, 4.8),
    TRUCK(2.6, 21);

    private final double width;
    private final double length;

    VehicleClass(double width, double length) {
        this.width = width;
        this.length = length;
    }

    /** Metres. */
    public double width() {
        return width;
    }

    /** Metres. */
    public double length() {
        return length;
    }
}
