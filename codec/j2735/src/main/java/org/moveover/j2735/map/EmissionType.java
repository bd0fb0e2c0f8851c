package org.moveover.j2735.map;

import org.moveover.j2735.asn1.Extensible;

/** Europe's emission classes. */
public enum EmissionType implements Extensible<EmissionType> {
    TYPE_A,
    TYPE_B,
    TYPE_C,
    TYPE_D,
    TYPE_E
}
