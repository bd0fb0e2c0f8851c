package org.moveover.j2735.rsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** The days and hours at which an event repeats, or with {@code exclusion} those at which it does not. */
@Sequence
public record EventRecurrence(
        @Nullable DTime startTime,
        @Nullable DTime endTime,
        @Nullable DDate startDate,
        @Nullable DDate endDate,
        boolean monday,
        boolean tuesday,
        boolean wednesday,
        boolean thursday,
        boolean friday,
        boolean saturday,
        boolean sunday,
        @Nullable Boolean exclusion,
        Extensions extensions) {
    public static EventRecurrenceBuilder builder() {
        return new EventRecurrenceBuilder();
    }
}
