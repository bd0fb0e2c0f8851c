package org.moveover.j2735.tim;

import org.moveover.j2735.asn1.Extensible;

/** The kind of sign that a frame is. */
public enum TravelerInfoType implements Extensible<TravelerInfoType> {
    UNKNOWN,
    ADVISORY,
    ROAD_SIGNAGE,
    COMMERCIAL_SIGNAGE
}
