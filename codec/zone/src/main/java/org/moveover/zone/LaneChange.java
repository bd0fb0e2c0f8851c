package org.moveover.zone;

/**
 * A place where the road gains or loses lanes.
 *
 * @param at metres along the line
 * @param change lanes gained on that side; negative for lanes lost
 */
public record LaneChange(double at, Side side, int change) {}
