package org.moveover.j2735.spat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Case;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Regional;

/** One phase of a signal group. */
@Sequence
public record MovementEvent(
        MovementPhaseState eventState,
        @Nullable TimeChangeDetails timing,
        @Size(max = 16, optional = true) List<AdvisorySpeed> speeds,

        @Size(max = 4, optional = true) @Case(id = 2, type = MovementEventJapan.class)
        List<Regional> regional,

        Extensions extensions) {
    public MovementEvent {
        speeds = List.copyOf(speeds);
        regional = List.copyOf(regional);
    }

    public MovementEvent(MovementPhaseState eventState) {
        this(eventState, null, List.of(), List.of(), Extensions.NONE);
    }

    public static MovementEventBuilder builder() {
        return new MovementEventBuilder();
    }
}
