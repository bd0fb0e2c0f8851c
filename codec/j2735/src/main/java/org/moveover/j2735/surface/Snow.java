package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** A surface under snow. */
@Sequence
public record Snow(Extensible<SnowType> type, Extensions extensions) implements DescriptionOfRoadSurface {
    public Snow(Extensible<SnowType> type) {
        this(type, Extensions.NONE);
    }
}
