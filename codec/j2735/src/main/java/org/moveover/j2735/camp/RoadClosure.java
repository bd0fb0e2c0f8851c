package org.moveover.j2735.camp;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.MinutesDuration;

/** A closed road, and for how long. */
@Sequence
public record RoadClosure(
        @Range(min = 769, max = 895) int description,
        RegionInfo affectedLanes,
        @MinutesDuration @Nullable Integer temporaryClosureDuration,
        @Nullable Boolean indefiniteClosure,
        Extensions extensions)
        implements SituationalContainer {
    public RoadClosure(int description, RegionInfo affectedLanes) {
        this(description, affectedLanes, null, null, Extensions.NONE);
    }

    public static RoadClosureBuilder builder() {
        return new RoadClosureBuilder();
    }
}
