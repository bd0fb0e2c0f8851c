package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Hyphenated;

/** How exact an elevation is. The digits are metres and centimetres. */
@Hyphenated
public enum ElevationConfidence {
    UNAVAILABLE,
    ELEV_500_00,
    ELEV_200_00,
    ELEV_100_00,
    ELEV_050_00,
    ELEV_020_00,
    ELEV_010_00,
    ELEV_005_00,
    ELEV_002_00,
    ELEV_001_00,
    ELEV_000_50,
    ELEV_000_20,
    ELEV_000_10,
    ELEV_000_05,
    ELEV_000_02,
    ELEV_000_01
}
