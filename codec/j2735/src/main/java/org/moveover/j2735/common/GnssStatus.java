package org.moveover.j2735.common;

import org.moveover.j2735.asn1.BitString;

/** The health of a GNSS receiver. */
@BitString(size = 8)
public enum GnssStatus {
    UNAVAILABLE,
    IS_HEALTHY,
    IS_MONITORED,
    BASE_STATION_TYPE,
    PDOP_UNDER_5,
    IN_VIEW_OF_UNDER_5,
    LOCAL_CORRECTIONS_PRESENT,
    NETWORK_CORRECTIONS_PRESENT
}
