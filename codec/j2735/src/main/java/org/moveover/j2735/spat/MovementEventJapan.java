package org.moveover.j2735.spat;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.OpenValue;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.TimeIntervalConfidence;
import org.moveover.j2735.element.TimeRemaining;
import org.moveover.j2735.element.TimeToChange;

/** Japan's form of a phase's timing, which counts down. */
@Sequence
@Name("MovementEvent-addGrpB")
public record MovementEventJapan(
        @TimeRemaining @Nullable Integer startTime,
        @TimeToChange int minEndTime,
        @TimeToChange @Nullable Integer maxEndTime,
        @TimeRemaining @Nullable Integer likelyTime,
        @TimeIntervalConfidence @Nullable Integer confidence,
        @TimeRemaining @Nullable Integer nextTime,
        Extensions extensions)
        implements OpenValue {
    public MovementEventJapan(int minEndTime) {
        this(null, minEndTime, null, null, null, null, Extensions.NONE);
    }

    public static MovementEventJapanBuilder builder() {
        return new MovementEventJapanBuilder();
    }
}
