package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** A concrete surface. */
@Sequence
public record PortlandCement(Extensible<PortlandCementType> type, Extensions extensions)
        implements DescriptionOfRoadSurface {
    public PortlandCement(Extensible<PortlandCementType> type) {
        this(type, Extensions.NONE);
    }
}
