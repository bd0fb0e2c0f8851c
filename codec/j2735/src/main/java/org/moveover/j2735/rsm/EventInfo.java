package org.moveover.j2735.rsm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.DDateTime;
import org.moveover.j2735.element.ItisCode;
import org.moveover.j2735.element.MsgCount;
import org.moveover.j2735.itis.VehicleGroupAffected;

/** An event's identity, times and cause. */
@Sequence
public record EventInfo(
        @Name("eventID") EventIdentifier eventId,
        @MsgCount int eventUpdate,
        boolean eventCancellation,
        DDateTime startDateTime,
        @Nullable DDateTime endDateTime,
        @Size(max = 5, extensible = true, optional = true) List<EventRecurrence> eventRecurrence,
        @Range(max = 255) int causeCode,
        @ItisCode @Nullable Integer subCauseCode,
        @Size(max = 10, extensible = true, optional = true) List<Extensible<VehicleGroupAffected>> affectedVehicles,
        Extensions extensions) {
    public EventInfo {
        eventRecurrence = List.copyOf(eventRecurrence);
        affectedVehicles = List.copyOf(affectedVehicles);
    }

    public static EventInfoBuilder builder() {
        return new EventInfoBuilder();
    }
}
