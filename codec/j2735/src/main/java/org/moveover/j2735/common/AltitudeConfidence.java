package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Hyphenated;
import org.moveover.j2735.asn1.Name;

/** How exact an altitude is. The digits are metres and centimetres. */
@Hyphenated
public enum AltitudeConfidence {
    ALT_000_01,
    ALT_000_02,
    ALT_000_05,
    ALT_000_10,
    ALT_000_20,
    ALT_000_50,
    ALT_001_00,
    ALT_002_00,
    ALT_005_00,
    ALT_010_00,
    ALT_020_00,
    ALT_050_00,
    ALT_100_00,
    ALT_200_00,
    @Name("outOfRange")
    OUT_OF_RANGE,
    UNAVAILABLE
}
