package org.moveover.j2735.surface;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** What a road's surface is like. */
@Sequence
public record FrictionInformation(
        DescriptionOfRoadSurface roadSurfaceDescription,
        @Nullable Extensible<RoadSurfaceCondition> dryOrWet,
        @Nullable RoadRoughness roadRoughness,
        Extensions extensions) {
    public FrictionInformation(DescriptionOfRoadSurface roadSurfaceDescription) {
        this(roadSurfaceDescription, null, null, Extensions.NONE);
    }

    public static FrictionInformationBuilder builder() {
        return new FrictionInformationBuilder();
    }
}
