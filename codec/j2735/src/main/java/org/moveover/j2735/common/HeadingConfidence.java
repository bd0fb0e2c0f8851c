package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Name;

/** How exact a heading is. */
public enum HeadingConfidence {
    UNAVAILABLE,
    @Name("prec10deg")
    PREC_10_DEG,
    @Name("prec05deg")
    PREC_05_DEG,
    @Name("prec01deg")
    PREC_01_DEG,
    @Name("prec0-1deg")
    PREC_0_1_DEG,
    @Name("prec0-05deg")
    PREC_0_05_DEG,
    @Name("prec0-01deg")
    PREC_0_01_DEG,
    @Name("prec0-0125deg")
    PREC_0_0125_DEG
}
