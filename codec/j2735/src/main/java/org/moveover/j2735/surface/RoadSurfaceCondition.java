package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;

/** Whether a surface is dry. */
public enum RoadSurfaceCondition implements Extensible<RoadSurfaceCondition> {
    DRY,
    WET
}
