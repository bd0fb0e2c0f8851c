package org.moveover.j2735.map;

import org.moveover.j2735.asn1.BitString;

/** The properties of a railway track. */
@BitString(size = 16)
public enum TrackFlag {
    REVOCABLE_LANE,
    COMMUTER_RAIL_ROAD_TRACK,
    LIGHT_RAIL_ROAD_TRACK,
    HEAVY_RAIL_ROAD_TRACK,
    OTHER_RAIL_TYPE
}
