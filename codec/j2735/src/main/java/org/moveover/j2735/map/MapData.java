package org.moveover.j2735.map;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Case;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.MinuteOfTheYear;
import org.moveover.j2735.element.MsgCount;

/** The MAP: the lanes of intersections and road segments, and how they connect. */
@Sequence
public record MapData(
        @MinuteOfTheYear @Nullable Integer timeStamp,
        @MsgCount int msgIssueRevision,
        @Nullable Extensible<LayerType> layerType,
        @Name("layerID") @Range(max = 100) @Nullable Integer layerId,
        @Size(max = 32, optional = true) List<IntersectionGeometry> intersections,
        @Size(max = 32, optional = true) List<RoadSegment> roadSegments,
        @Nullable DataParameters dataParameters,
        @Size(max = 254, optional = true) List<RestrictionClassAssignment> restrictionList,

        @Size(max = 4, optional = true) @Case(id = 3, type = MapDataEurope.class)
        List<Regional> regional,

        Extensions extensions)
        implements Message.Identified {
    public static final int ID = 18;

    public MapData {
        intersections = List.copyOf(intersections);
        roadSegments = List.copyOf(roadSegments);
        restrictionList = List.copyOf(restrictionList);
        regional = List.copyOf(regional);
    }

    public MapData(int msgIssueRevision) {
        this(null, msgIssueRevision, null, null, List.of(), List.of(), null, List.of(), List.of(), Extensions.NONE);
    }

    public static MapDataBuilder builder() {
        return new MapDataBuilder();
    }

    @Override
    public int messageId() {
        return ID;
    }
}
