package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;

/** The one kind of cinder surface. */
public enum CindersType implements Extensible<CindersType> {
    PACKED
}
