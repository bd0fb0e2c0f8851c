package org.moveover.j2735.tim;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.Position3D;

/** A sign, by where it stands and from which directions it is seen. */
@Sequence
@Name("RoadSignID")
@Alternative("roadSignID")
public record RoadSignId(
        Position3D position,
        HeadingSlice viewAngle,
        @Nullable Extensible<MutcdCode> mutcdCode,
        @Length(min = 2, max = 2) @Nullable Octets crc)
        implements FrameId {
    public RoadSignId(Position3D position, HeadingSlice viewAngle) {
        this(position, viewAngle, null, null);
    }

    public static RoadSignIdBuilder builder() {
        return new RoadSignIdBuilder();
    }
}
