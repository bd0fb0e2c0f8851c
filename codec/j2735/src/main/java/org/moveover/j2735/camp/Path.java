package org.moveover.j2735.camp;

import java.util.List;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.asn1.Unit;
import org.moveover.j2735.common.Position3D;

/** A coarse corridor along a road. */
@Sequence
public record Path(
        @Range(max = 1000) @Unit("0.1 m") int pathWidth,
        @Size(min = 2, max = 50) List<Position3D> pathPoints,
        Extensions extensions) {
    public Path {
        pathPoints = List.copyOf(pathPoints);
    }

    public Path(int pathWidth, List<Position3D> pathPoints) {
        this(pathWidth, pathPoints, Extensions.NONE);
    }
}
