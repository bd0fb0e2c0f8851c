package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** A grass surface. */
@Sequence
public record Grass(Extensible<GrassType> type, Extensions extensions) implements DescriptionOfRoadSurface {
    public Grass(Extensible<GrassType> type) {
        this(type, Extensions.NONE);
    }
}
