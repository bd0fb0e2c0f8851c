package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.Extensible;

/** The kind of animal that carries the device. */
public enum AnimalType implements Extensible<AnimalType> {
    UNAVAILABLE,
    SERVICE_USE,
    PET,
    FARM
}
