package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;

/** How firm gravel is. */
public enum GravelType implements Extensible<GravelType> {
    PACKED_OILED,
    LOOSE
}
