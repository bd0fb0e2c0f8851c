package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.Extensible;

/** Ways to be moved by an animal. */
public enum AnimalPropelledType implements Extensible<AnimalPropelledType> {
    UNAVAILABLE,
    OTHER_TYPES,
    ANIMAL_MOUNTED,
    ANIMAL_DRAWN_CARRIAGE
}
