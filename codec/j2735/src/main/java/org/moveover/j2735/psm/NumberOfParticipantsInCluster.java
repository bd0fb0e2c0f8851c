package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.Extensible;

/** The size of the group that a PSM speaks for. */
public enum NumberOfParticipantsInCluster implements Extensible<NumberOfParticipantsInCluster> {
    UNAVAILABLE,
    SMALL,
    MEDIUM,
    LARGE
}
