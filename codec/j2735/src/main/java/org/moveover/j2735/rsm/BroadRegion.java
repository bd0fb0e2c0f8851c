package org.moveover.j2735.rsm;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** An area, and the heading of the traffic in it that is meant. */
@Sequence
public record BroadRegion(ApplicableHeading applicableHeading, BroadRegionArea broadArea, Extensions extensions)
        implements AreaType {
    public BroadRegion(ApplicableHeading applicableHeading, BroadRegionArea broadArea) {
        this(applicableHeading, broadArea, Extensions.NONE);
    }
}
