package org.moveover.j2735.spat;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.LaneId;
import org.moveover.j2735.element.StationId;

/** The lane in which a station was seen. */
@Sequence
public record VehicleToLanePosition(
        @Name("stationID") @StationId long stationId,
        @Name("laneID") @LaneId int laneId,
        Extensions extensions) {
    public VehicleToLanePosition(long stationId, int laneId) {
        this(stationId, laneId, Extensions.NONE);
    }
}
