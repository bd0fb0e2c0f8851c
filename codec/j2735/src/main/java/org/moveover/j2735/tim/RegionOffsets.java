package org.moveover.j2735.tim;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.OffsetLLB16;

/** One corner of a polygon, as an offset from its anchor. */
@Sequence
public record RegionOffsets(
        @OffsetLLB16 int xOffset,
        @OffsetLLB16 int yOffset,
        @OffsetLLB16 @Nullable Integer zOffset) {
    public RegionOffsets(int xOffset, int yOffset) {
        this(xOffset, yOffset, null);
    }
}
