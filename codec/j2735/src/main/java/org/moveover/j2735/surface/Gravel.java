package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** A gravel surface. */
@Sequence
public record Gravel(Extensible<GravelType> type, Extensions extensions) implements DescriptionOfRoadSurface {
    public Gravel(Extensible<GravelType> type) {
        this(type, Extensions.NONE);
    }
}
