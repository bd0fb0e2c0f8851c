package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;

/** The one kind of grass surface. */
public enum GrassType implements Extensible<GrassType> {
    LESS_THAN_30_MPH
}
