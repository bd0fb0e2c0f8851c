package org.moveover.j2735.camp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.DDateTime;
import org.moveover.j2735.element.TemporaryId;
import org.moveover.j2735.rsm.EventRecurrence;

/** An event's identity, times and cause. Cause 3 is road works, 2 a crash, 96 a dangerous curve. */
@Sequence
public record EventInfo(
        @Name("eventID") @TemporaryId Octets eventId,
        @Nullable MsgSegmentInfo msgSegmentInfo,
        DDateTime startDateTime,
        @Nullable DDateTime endDateTime,
        @Size(max = 5, extensible = true, optional = true) List<EventRecurrence> eventRecurrence,
        @Range(max = 255) int causeCode,
        @Range(max = 255) @Nullable Integer subCauseCode,
        Extensions extensions) {
    public EventInfo {
        eventRecurrence = List.copyOf(eventRecurrence);
    }

    public EventInfo(Octets eventId, DDateTime startDateTime, int causeCode) {
        this(eventId, null, startDateTime, null, List.of(), causeCode, null, Extensions.NONE);
    }

    public static EventInfoBuilder builder() {
        return new EventInfoBuilder();
    }
}
