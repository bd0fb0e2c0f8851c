package org.moveover.j2735.rsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;

/** A hazard: an obstruction, poor visibility, people or unusual traffic. */
@Sequence
public record SituationalContainer(
        @Nullable Obstructions obstructions,
        @Range(max = 1_000_001) @Nullable Integer visibility,
        @Nullable Boolean peoplePresent,
        @Nullable Boolean anomalousTraffic,
        RegionInfo applicableRegion,
        Extensions extensions)
        implements ContentContainer {
    public SituationalContainer(RegionInfo applicableRegion) {
        this(null, null, null, null, applicableRegion, Extensions.NONE);
    }

    public static SituationalContainerBuilder builder() {
        return new SituationalContainerBuilder();
    }
}
