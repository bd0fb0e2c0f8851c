package org.moveover.j2735.tim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.element.Zoom;

/** A polygon, by its corners. */
@Sequence
public record RegionPointSet(
        @Nullable Position3D anchor,
        @Zoom @Nullable Integer scale,
        @Size(max = 64) List<RegionOffsets> nodeList,
        Extensions extensions)
        implements ValidArea {
    public RegionPointSet {
        nodeList = List.copyOf(nodeList);
    }

    public RegionPointSet(List<RegionOffsets> nodeList) {
        this(null, null, nodeList, Extensions.NONE);
    }

    public static RegionPointSetBuilder builder() {
        return new RegionPointSetBuilder();
    }
}
