package org.moveover.j2735.tim;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.Extent;
import org.moveover.j2735.common.HeadingSlice;

/** A region in the form of 2009, which later editions still carry. */
@Sequence
@Alternative("oldRegion")
public record ValidRegion(HeadingSlice direction, @Nullable Extent extent, ValidArea area)
        implements RegionDescription {
    public ValidRegion(HeadingSlice direction, ValidArea area) {
        this(direction, null, area);
    }
}
