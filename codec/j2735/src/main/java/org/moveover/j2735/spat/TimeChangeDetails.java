package org.moveover.j2735.spat;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.TimeIntervalConfidence;
import org.moveover.j2735.element.TimeMark;

/** When a phase starts and ends. */
@Sequence
public record TimeChangeDetails(
        @TimeMark @Nullable Integer startTime,
        @TimeMark int minEndTime,
        @TimeMark @Nullable Integer maxEndTime,
        @TimeMark @Nullable Integer likelyTime,
        @TimeIntervalConfidence @Nullable Integer confidence,
        @TimeMark @Nullable Integer nextTime) {
    public TimeChangeDetails(int minEndTime) {
        this(null, minEndTime, null, null, null, null);
    }

    public static TimeChangeDetailsBuilder builder() {
        return new TimeChangeDetailsBuilder();
    }
}
