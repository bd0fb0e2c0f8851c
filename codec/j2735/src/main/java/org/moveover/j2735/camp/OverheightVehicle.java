package org.moveover.j2735.camp;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.IntersectionReferenceId;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.common.RoadSegmentReferenceId;
import org.moveover.j2735.element.VehicleHeight;

/** A clearance, and whether a vehicle fits under it. */
@Sequence
public record OverheightVehicle(
        @Name("roadSegmentID") RoadSegmentReferenceId roadSegmentId,
        Position3D point,
        @Nullable IntersectionReferenceId intersection,
        @VehicleHeight @Nullable Integer vehicleHeight,
        @VehicleHeight int clearanceHeight,
        HeightViolation heightViolation,
        Extensions extensions)
        implements SituationalContainer {
    public OverheightVehicle(
            RoadSegmentReferenceId roadSegmentId,
            Position3D point,
            int clearanceHeight,
            HeightViolation heightViolation) {
        this(roadSegmentId, point, null, null, clearanceHeight, heightViolation, Extensions.NONE);
    }

    public static OverheightVehicleBuilder builder() {
        return new OverheightVehicleBuilder();
    }
}
