package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Name;

/** How exact a speed is, in metres a second. */
public enum SpeedConfidence {
    UNAVAILABLE,
    @Name("prec100ms")
    PREC_100_MS,
    @Name("prec10ms")
    PREC_10_MS,
    @Name("prec5ms")
    PREC_5_MS,
    @Name("prec1ms")
    PREC_1_MS,
    @Name("prec0-1ms")
    PREC_0_1_MS,
    @Name("prec0-05ms")
    PREC_0_05_MS,
    @Name("prec0-01ms")
    PREC_0_01_MS
}
