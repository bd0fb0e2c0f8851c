package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.BitString;

/** What a responder or road worker is doing. */
@BitString(size = 6, extensible = true)
public enum PublicSafetyAndRoadWorkerActivity {
    UNAVAILABLE,
    WORKING_ON_ROAD,
    SETTING_UP_CLOSURES,
    RESPONDING_TO_EVENTS,
    DIRECTING_TRAFFIC,
    OTHER_ACTIVITIES
}
