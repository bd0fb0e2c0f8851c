package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.Extensible;

/** A wiper's setting. */
public enum WiperStatus implements Extensible<WiperStatus> {
    UNAVAILABLE,
    OFF,
    INTERMITTENT,
    LOW,
    HIGH,
    WASHER_IN_USE,
    AUTOMATIC_PRESENT
}
