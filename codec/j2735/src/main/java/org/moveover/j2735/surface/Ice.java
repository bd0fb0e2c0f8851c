package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** A surface under ice. */
@Sequence
public record Ice(Extensible<IceType> type, Extensions extensions) implements DescriptionOfRoadSurface {
    public Ice(Extensible<IceType> type) {
        this(type, Extensions.NONE);
    }
}
