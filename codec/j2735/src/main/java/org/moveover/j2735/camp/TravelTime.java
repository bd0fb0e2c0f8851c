package org.moveover.j2735.camp;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.MinutesDuration;
import org.moveover.j2735.element.ObstacleDistance;

/** The time that it takes from one place to another. */
@Sequence
public record TravelTime(
        RegionInfo travelOrigin,
        RegionInfo travelDestination,
        @ObstacleDistance int distanceToDestination,
        @MinutesDuration @Nullable Integer typicalDuration,
        @MinutesDuration @Nullable Integer actualDuration,
        @Length(max = 80) @Nullable String dmsSignString,
        Extensions extensions)
        implements SituationalContainer {
    public TravelTime(RegionInfo travelOrigin, RegionInfo travelDestination, int distanceToDestination) {
        this(travelOrigin, travelDestination, distanceToDestination, null, null, null, Extensions.NONE);
    }

    public static TravelTimeBuilder builder() {
        return new TravelTimeBuilder();
    }
}
