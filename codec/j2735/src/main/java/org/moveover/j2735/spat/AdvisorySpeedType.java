package org.moveover.j2735.spat;

import org.moveover.j2735.asn1.Extensible;

/** What an advised speed is for. */
public enum AdvisorySpeedType implements Extensible<AdvisorySpeedType> {
    NONE,
    GREENWAVE,
    ECO_DRIVE,
    TRANSIT
}
