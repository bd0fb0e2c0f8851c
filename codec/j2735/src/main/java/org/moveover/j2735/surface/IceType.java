package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;

/** The one kind of ice. */
public enum IceType implements Extensible<IceType> {
    SMOOTH
}
