package org.moveover.j2735.spat;

import org.moveover.j2735.asn1.Extensible;

/** How far a request for priority has come. */
public enum PrioritizationResponseStatus implements Extensible<PrioritizationResponseStatus> {
    UNKNOWN,
    REQUESTED,
    PROCESSING,
    WATCH_OTHER_TRAFFIC,
    GRANTED,
    REJECTED,
    MAX_PRESENCE,
    RESERVICE_LOCKED
}
