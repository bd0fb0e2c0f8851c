package org.moveover.j2735.camp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.rsm.InfoPriority;

/** What a message sign says, and the facts behind it. */
@Sequence
public record DynamicInfoContainer(
        InfoPriority priority,
        Extensible<TypeOfDynamicInfo> typeOfInfo,
        @Length(max = 100) @Nullable String dmsSignString,
        @Size(max = 30, optional = true) List<CongestionInfo> congestionInfo,
        @Nullable SituationalContainer situationalInfo,
        @Nullable IncidentsContainer incidentsInfo,
        Extensions extensions) {
    public DynamicInfoContainer {
        congestionInfo = List.copyOf(congestionInfo);
    }

    public DynamicInfoContainer(InfoPriority priority, Extensible<TypeOfDynamicInfo> typeOfInfo) {
        this(priority, typeOfInfo, null, List.of(), null, null, Extensions.NONE);
    }

    public static DynamicInfoContainerBuilder builder() {
        return new DynamicInfoContainerBuilder();
    }
}
