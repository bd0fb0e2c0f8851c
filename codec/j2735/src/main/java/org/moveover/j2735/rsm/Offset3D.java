package org.moveover.j2735.rsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.RsmElevationOffset;
import org.moveover.j2735.element.RsmOffset;

/** A difference of latitude, longitude and elevation. */
@Sequence
@Alternative("node-3Doffset")
public record Offset3D(
        @Name("lat-offset") @RsmOffset int latOffset,
        @Name("long-offset") @RsmOffset int lonOffset,
        @Name("elev-offset") @RsmElevationOffset @Nullable Integer elevOffset,
        Extensions extensions)
        implements NodePointLle {
    public Offset3D(int latOffset, int lonOffset) {
        this(latOffset, lonOffset, null, Extensions.NONE);
    }

    public Offset3D(int latOffset, int lonOffset, @Nullable Integer elevOffset) {
        this(latOffset, lonOffset, elevOffset, Extensions.NONE);
    }
}
