package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;

/** How firm snow is. */
public enum SnowType implements Extensible<SnowType> {
    PACKED,
    LOOSE
}
