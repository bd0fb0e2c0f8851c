package org.moveover.zone;

/** A closed lane or shoulder. A lane has the number that it bears where the closure begins. */
public record Closure(Lane lane, Stretch stretch) {}
