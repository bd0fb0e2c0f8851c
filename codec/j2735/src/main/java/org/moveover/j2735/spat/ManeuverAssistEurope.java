package org.moveover.j2735.spat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.OpenValue;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.node.NodeOffsetPointXY;

/** Europe's addition to a connection's state. */
@Sequence
@Name("ConnectionManeuverAssist-addGrpC")
public record ManeuverAssistEurope(
        @Size(max = 5) List<VehicleToLanePosition> vehicleToLanePositions,
        @Nullable NodeOffsetPointXY rsuDistanceFromAnchor)
        implements OpenValue {
    public ManeuverAssistEurope {
        vehicleToLanePositions = List.copyOf(vehicleToLanePositions);
    }

    public ManeuverAssistEurope(List<VehicleToLanePosition> vehicleToLanePositions) {
        this(vehicleToLanePositions, null);
    }
}
