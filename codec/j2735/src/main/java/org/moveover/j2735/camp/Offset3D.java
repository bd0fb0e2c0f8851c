package org.moveover.j2735.camp;

import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.RsmElevationOffset;
import org.moveover.j2735.element.RsmOffset;

/** The node before minus this one. A lane's first node counts from the reference point. */
@Sequence
@Alternative("node-3Doffset")
public record Offset3D(
        @Name("lat-offset") @RsmOffset int latOffset,
        @Name("long-offset") @RsmOffset int lonOffset,
        @Name("elev-offset") @RsmElevationOffset int elevOffset,
        Extensions extensions)
        implements NodePointLle {
    public Offset3D(int latOffset, int lonOffset, int elevOffset) {
        this(latOffset, lonOffset, elevOffset, Extensions.NONE);
    }
}
