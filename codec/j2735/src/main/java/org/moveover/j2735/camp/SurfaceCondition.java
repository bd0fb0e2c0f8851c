package org.moveover.j2735.camp;

import org.moveover.j2735.asn1.Extensible;

/** What lies on a road's surface. */
public enum SurfaceCondition implements Extensible<SurfaceCondition> {
    DRY,
    MOIST,
    WET,
    FLOWING,
    ICE,
    SNOW,
    FROST
}
