package org.moveover.j2735.rsm;

import java.util.List;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;

/** A corridor along a road. */
@Sequence
public record Path(
        @Range(max = 1000) int pathWidth,
        @Size(min = 2, max = 63, extensible = true) List<NodePointLle> pathPoints,
        Extensions extensions) {
    public Path {
        pathPoints = List.copyOf(pathPoints);
    }

    public Path(int pathWidth, List<NodePointLle> pathPoints) {
        this(pathWidth, pathPoints, Extensions.NONE);
    }
}
