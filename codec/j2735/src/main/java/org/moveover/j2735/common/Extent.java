package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Name;

/** How far a vehicle travels before a message stops applying to it. */
public enum Extent {
    USE_INSTANTLY_ONLY,
    @Name("useFor3meters")
    USE_FOR_3_METERS,
    @Name("useFor10meters")
    USE_FOR_10_METERS,
    @Name("useFor50meters")
    USE_FOR_50_METERS,
    @Name("useFor100meters")
    USE_FOR_100_METERS,
    @Name("useFor500meters")
    USE_FOR_500_METERS,
    @Name("useFor1000meters")
    USE_FOR_1000_METERS,
    @Name("useFor5000meters")
    USE_FOR_5000_METERS,
    @Name("useFor10000meters")
    USE_FOR_10000_METERS,
    @Name("useFor50000meters")
    USE_FOR_50000_METERS,
    @Name("useFor100000meters")
    USE_FOR_100000_METERS,
    @Name("useFor500000meters")
    USE_FOR_500000_METERS,
    @Name("useFor1000000meters")
    USE_FOR_1000000_METERS,
    @Name("useFor5000000meters")
    USE_FOR_5000000_METERS,
    @Name("useFor10000000meters")
    USE_FOR_10000000_METERS,
    FOREVER
}
