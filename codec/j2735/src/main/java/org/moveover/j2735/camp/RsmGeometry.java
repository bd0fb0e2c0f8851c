package org.moveover.j2735.camp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;

/** A set of lanes. Their nodes' offsets are multiplied by {@code scale}. */
@Sequence
@Alternative("roadwayGeometry")
public record RsmGeometry(
        @Range(min = 1, max = 100) @Nullable Integer scale,
        @Size(max = 10, extensible = true) List<RsmLane> rsmLanes,
        Extensions extensions)
        implements AreaType {
    public RsmGeometry {
        rsmLanes = List.copyOf(rsmLanes);
    }

    public RsmGeometry(List<RsmLane> rsmLanes) {
        this(null, rsmLanes, Extensions.NONE);
    }

    public RsmGeometry(@Nullable Integer scale, List<RsmLane> rsmLanes) {
        this(scale, rsmLanes, Extensions.NONE);
    }
}
