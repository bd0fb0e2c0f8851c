package org.moveover.j2735.spat;

import java.util.List;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.OpenValue;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;

/** Europe's addition to an intersection's state. */
@Sequence
@Name("IntersectionState-addGrpC")
public record IntersectionStateEurope(
        @Size(max = 10, optional = true) List<PrioritizationResponse> activePrioritizations, Extensions extensions)
        implements OpenValue {
    public IntersectionStateEurope {
        activePrioritizations = List.copyOf(activePrioritizations);
    }

    public IntersectionStateEurope(List<PrioritizationResponse> activePrioritizations) {
        this(activePrioritizations, Extensions.NONE);
    }
}
