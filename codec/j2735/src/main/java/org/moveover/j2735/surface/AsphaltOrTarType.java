package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;

/** How worn asphalt is. */
public enum AsphaltOrTarType implements Extensible<AsphaltOrTarType> {
    NEW_SHARP,
    TRAVELED,
    TRAFFIC_POLISHED,
    EXCESS_TAR
}
