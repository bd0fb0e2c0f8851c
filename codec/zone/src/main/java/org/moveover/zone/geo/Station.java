package org.moveover.zone.geo;

/**
 * Where a position lies relative to a line.
 *
 * @param along metres from the line's first point; negative before it, and above its length beyond the last
 * @param offset metres to the right of the line; negative on its left
 * @param heading the line's direction there
 */
public record Station(double along, double offset, double heading) {}
