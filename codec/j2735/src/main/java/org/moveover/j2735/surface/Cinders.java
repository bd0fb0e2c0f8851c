package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** A cinder surface. */
@Sequence
public record Cinders(Extensible<CindersType> type, Extensions extensions) implements DescriptionOfRoadSurface {
    public Cinders(Extensible<CindersType> type) {
        this(type, Extensions.NONE);
    }
}
