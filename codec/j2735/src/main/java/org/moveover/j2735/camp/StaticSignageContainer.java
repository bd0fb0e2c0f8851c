package org.moveover.j2735.camp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.itis.ItisItem;
import org.moveover.j2735.tim.MutcdCode;

/** A fixed sign. */
@Sequence
public record StaticSignageContainer(
        @Nullable RsmSpeedLimit speedLimit,
        @Nullable Double mileMarker,
        @Size(max = 16, optional = true) @Length(max = 16) List<ItisItem> itisGenericSign,
        @Nullable Extensible<MutcdCode> mutcdCode,
        @Length(max = 120) @Nullable String mutcdSignDesignation,
        Extensions extensions) {
    public StaticSignageContainer {
        itisGenericSign = List.copyOf(itisGenericSign);
    }

    public static StaticSignageContainerBuilder builder() {
        return new StaticSignageContainerBuilder();
    }
}
