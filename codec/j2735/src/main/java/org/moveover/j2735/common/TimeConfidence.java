package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Hyphenated;

/** How exact a time is. The digits are seconds, with the point after the first three. */
@Hyphenated
public enum TimeConfidence {
    UNAVAILABLE,
    TIME_100_000,
    TIME_050_000,
    TIME_020_000,
    TIME_010_000,
    TIME_002_000,
    TIME_001_000,
    TIME_000_500,
    TIME_000_200,
    TIME_000_100,
    TIME_000_050,
    TIME_000_020,
    TIME_000_010,
    TIME_000_005,
    TIME_000_002,
    TIME_000_001,
    TIME_000_000_5,
    TIME_000_000_2,
    TIME_000_000_1,
    TIME_000_000_05,
    TIME_000_000_02,
    TIME_000_000_01,
    TIME_000_000_005,
    TIME_000_000_002,
    TIME_000_000_001,
    TIME_000_000_000_5,
    TIME_000_000_000_2,
    TIME_000_000_000_1,
    TIME_000_000_000_05,
    TIME_000_000_000_02,
    TIME_000_000_000_01,
    TIME_000_000_000_005,
    TIME_000_000_000_002,
    TIME_000_000_000_001,
    TIME_000_000_000_000_5,
    TIME_000_000_000_000_2,
    TIME_000_000_000_000_1,
    TIME_000_000_000_000_05,
    TIME_000_000_000_000_02,
    TIME_000_000_000_000_01
}
