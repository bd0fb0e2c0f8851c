package org.moveover.j2735.rsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.element.ItisCode;

/** Something that lies on the road. */
@Sequence
public record Obstructions(
        Position3D location, @ItisCode @Nullable Integer description, Extensions extensions) {
    public Obstructions(Position3D location) {
        this(location, null, Extensions.NONE);
    }

    public Obstructions(Position3D location, @Nullable Integer description) {
        this(location, description, Extensions.NONE);
    }
}
