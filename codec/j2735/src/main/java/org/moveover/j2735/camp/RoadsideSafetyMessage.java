package org.moveover.j2735.camp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.common.Regional;

/** CAMP's draft 5.1 of the RSM, which work-zone tools still send. It shares its id with the published RSM, and nothing else. An absent {@code version} is 1. */
@Sequence
public record RoadsideSafetyMessage(
        @Range(max = 255) @Nullable Integer version,
        CommonContainer commonContainer,
        @Nullable ReducedSpeedZoneContainer rszContainer,
        @Nullable CurveContainer curveContainer,
        @Nullable StaticSignageContainer staticSignageContainer,
        @Nullable SituationalContainer situationalContainer,
        @Nullable DynamicInfoContainer dynamicInfoContainer,
        @Nullable IncidentsContainer incidentsContainer,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions)
        implements Message.Identified {
    public static final int ID = 33;

    public RoadsideSafetyMessage {
        regional = List.copyOf(regional);
    }

    public RoadsideSafetyMessage(CommonContainer commonContainer) {
        this(null, commonContainer, null, null, null, null, null, null, List.of(), Extensions.NONE);
    }

    public static RoadsideSafetyMessageBuilder builder() {
        return new RoadsideSafetyMessageBuilder();
    }

    @Override
    public int messageId() {
        return ID;
    }
}
