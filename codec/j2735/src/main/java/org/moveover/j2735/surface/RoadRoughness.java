package org.moveover.j2735.surface;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.MeanVariation;
import org.moveover.j2735.element.VariationStdDev;

/** How uneven a surface is. */
@Sequence
public record RoadRoughness(
        @MeanVariation int meanVerticalVariation,
        @VariationStdDev @Nullable Integer verticalVariationStdDev,
        @MeanVariation @Nullable Integer meanHorizontalVariation,
        @VariationStdDev @Nullable Integer horizontalVariationStdDev,
        Extensions extensions) {
    public RoadRoughness(int meanVerticalVariation) {
        this(meanVerticalVariation, null, null, null, Extensions.NONE);
    }

    public static RoadRoughnessBuilder builder() {
        return new RoadRoughnessBuilder();
    }
}
