package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;

/** How worn concrete is. */
public enum PortlandCementType implements Extensible<PortlandCementType> {
    NEW_SHARP,
    TRAVELED,
    TRAFFIC_POLISHED
}
