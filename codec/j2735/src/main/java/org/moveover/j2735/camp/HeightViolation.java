package org.moveover.j2735.camp;

import org.moveover.j2735.asn1.Hyphenated;

/** How a vehicle's height compares with a clearance. */
@Hyphenated
public enum HeightViolation {
    NOT_IN_VIOLATION,
    IN_VIOLATION,
    LESS_THAN_15_CM,
    UNKNOWN
}
