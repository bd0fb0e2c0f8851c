package org.moveover.j2735.common;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.RoadRegulatorId;

/** The id of a stretch of road. */
@Sequence
@Name("RoadSegmentReferenceID")
public record RoadSegmentReferenceId(
        @RoadRegulatorId @Nullable Integer region,
        @Range(max = 65535) int id) {
    public RoadSegmentReferenceId(int id) {
        this(null, id);
    }
}
