package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** A rock surface. */
@Sequence
public record Rock(Extensible<RockType> type, Extensions extensions) implements DescriptionOfRoadSurface {
    public Rock(Extensible<RockType> type) {
        this(type, Extensions.NONE);
    }
}
