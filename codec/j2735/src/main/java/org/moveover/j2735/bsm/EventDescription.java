package org.moveover.j2735.bsm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Extent;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.ItisCode;
import org.moveover.j2735.element.Priority;

/** An event that a special vehicle is attending, in ITIS codes. */
@Sequence
public record EventDescription(
        @ItisCode int typeEvent,
        @Size(max = 8, optional = true) @ItisCode List<Integer> description,
        @Priority @Nullable Octets priority,
        @Nullable HeadingSlice heading,
        @Nullable Extent extent,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions) {
    public EventDescription {
        description = List.copyOf(description);
        regional = List.copyOf(regional);
    }

    public EventDescription(int typeEvent) {
        this(typeEvent, List.of(), null, null, null, List.of(), Extensions.NONE);
    }

    public static EventDescriptionBuilder builder() {
        return new EventDescriptionBuilder();
    }
}
