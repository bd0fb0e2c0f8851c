package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** An asphalt surface. */
@Sequence
public record AsphaltOrTar(Extensible<AsphaltOrTarType> type, Extensions extensions)
        implements DescriptionOfRoadSurface {
    public AsphaltOrTar(Extensible<AsphaltOrTarType> type) {
        this(type, Extensions.NONE);
    }
}
