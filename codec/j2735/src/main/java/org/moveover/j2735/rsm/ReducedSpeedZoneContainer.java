package org.moveover.j2735.rsm;

import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.RegulatorySpeedLimit;

/** A lowered speed limit, and where it holds. */
@Sequence
@Alternative("rszContainer")
public record ReducedSpeedZoneContainer(RegulatorySpeedLimit speedLimit, RegionInfo rszRegion, Extensions extensions)
        implements ContentContainer {
    public ReducedSpeedZoneContainer(RegulatorySpeedLimit speedLimit, RegionInfo rszRegion) {
        this(speedLimit, rszRegion, Extensions.NONE);
    }
}
