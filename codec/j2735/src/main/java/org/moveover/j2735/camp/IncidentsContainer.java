package org.moveover.j2735.camp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.itis.ResponderGroupAffected;
import org.moveover.j2735.spat.AdvisorySpeed;

/** An incident, who is responding, and its effect on traffic. */
@Sequence
public record IncidentsContainer(
        @Range(min = 513, max = 531) int description,
        @Size(max = 5, optional = true) List<Extensible<ResponderGroupAffected>> responderType,
        @Nullable RegionInfo affectedLanes,
        @Nullable AdvisorySpeed advisorySpeed,
        @Nullable CongestionInfo congestionInfo,
        Extensions extensions) {
    public IncidentsContainer {
        responderType = List.copyOf(responderType);
    }

    public IncidentsContainer(int description) {
        this(description, List.of(), null, null, null, Extensions.NONE);
    }

    public static IncidentsContainerBuilder builder() {
        return new IncidentsContainerBuilder();
    }
}
