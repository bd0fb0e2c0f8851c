package org.moveover.j2735.rsm;

import java.util.List;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.itis.ResponderGroupAffected;

/** An incident, and who is responding to it. */
@Sequence
public record IncidentsContainer(
        @Size(max = 5, optional = true) List<Extensible<ResponderGroupAffected>> responderType,
        RegionInfo incidentLocation,
        Extensions extensions)
        implements ContentContainer {
    public IncidentsContainer {
        responderType = List.copyOf(responderType);
    }

    public IncidentsContainer(RegionInfo incidentLocation) {
        this(List.of(), incidentLocation, Extensions.NONE);
    }

    public IncidentsContainer(List<Extensible<ResponderGroupAffected>> responderType, RegionInfo incidentLocation) {
        this(responderType, incidentLocation, Extensions.NONE);
    }
}
