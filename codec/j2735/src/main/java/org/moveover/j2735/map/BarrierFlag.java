package org.moveover.j2735.map;

import org.moveover.j2735.asn1.BitString;

/** The properties of a median or barrier. */
@BitString(size = 16)
public enum BarrierFlag {
    MEDIAN_REVOCABLE_LANE,
    MEDIAN,
    WHITE_LINE_HASHING,
    STRIPED_LINES,
    DOUBLE_STRIPED_LINES,
    TRAFFIC_CONES,
    CONSTRUCTION_BARRIER,
    TRAFFIC_CHANNELS,
    LOW_CURBS,
    HIGH_CURBS
}
