package org.moveover.j2735.camp;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.MinutesDuration;

/** The state of a railway crossing. */
@Sequence
public record RailCrossing(
        @Nullable Boolean crossingSignalOn,
        @Nullable Boolean crossingGateDown,
        @Nullable Boolean approachingTrain,
        boolean trainCrossingInProgress,
        @MinutesDuration @Nullable Integer durationTime,
        @Range(min = 1537, max = 1543) @Nullable Integer durationDescription,
        Extensions extensions)
        implements SituationalContainer {
    public RailCrossing(boolean trainCrossingInProgress) {
        this(null, null, null, trainCrossingInProgress, null, null, Extensions.NONE);
    }

    public static RailCrossingBuilder builder() {
        return new RailCrossingBuilder();
    }
}
