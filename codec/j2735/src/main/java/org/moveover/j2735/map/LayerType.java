package org.moveover.j2735.map;

import org.moveover.j2735.asn1.Extensible;

/** What a MAP describes. */
public enum LayerType implements Extensible<LayerType> {
    NONE,
    MIXED_CONTENT,
    GENERAL_MAP_DATA,
    INTERSECTION_DATA,
    CURVE_DATA,
    ROADWAY_SECTION_DATA,
    PARKING_AREA_DATA,
    SHARED_LANE_DATA
}
