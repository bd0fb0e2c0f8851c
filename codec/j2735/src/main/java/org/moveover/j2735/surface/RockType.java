package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;

/** The one kind of rock surface. */
public enum RockType implements Extensible<RockType> {
    CRUSHED
}
