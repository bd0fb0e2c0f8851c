package org.moveover.j2735.bsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.DDateTime;
import org.moveover.j2735.element.Angle;
import org.moveover.j2735.element.ObstacleDistance;
import org.moveover.j2735.itis.GenericLocations;

/** An obstacle that a vehicle has seen or hit. */
@Sequence
public record ObstacleDetection(
        @ObstacleDistance int obDist,
        @Angle int obDirect,
        @Range(min = 523, max = 541) @Nullable Integer description,
        @Nullable Extensible<GenericLocations> locationDetails,
        DDateTime dateTime,
        @Nullable Flags<VerticalAccelerationThreshold> vertEvent,
        Extensions extensions) {
    public ObstacleDetection(int obDist, int obDirect, DDateTime dateTime) {
        this(obDist, obDirect, null, null, dateTime, null, Extensions.NONE);
    }

    public static ObstacleDetectionBuilder builder() {
        return new ObstacleDetectionBuilder();
    }
}
