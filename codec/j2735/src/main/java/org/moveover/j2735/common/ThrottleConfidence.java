package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Name;

/** How exact a throttle position is. */
public enum ThrottleConfidence {
    UNAVAILABLE,
    @Name("prec10percent")
    PREC_10_PERCENT,
    @Name("prec1percent")
    PREC_1_PERCENT,
    @Name("prec0-5percent")
    PREC_0_5_PERCENT
}
