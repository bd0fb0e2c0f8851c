package org.moveover.zone;

/** The classes of road by which the MUTCD spaces its advance warning signs. */
public enum RoadType {
    FREEWAY,
    RURAL,
    URBAN_HIGH_SPEED,
    URBAN_LOW_SPEED
}
