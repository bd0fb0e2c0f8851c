package org.moveover.j2735.node;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** One node of a path in degrees, and what changes there. */
@Sequence
public record NodeLL(NodeOffsetPointLL delta, @Nullable NodeAttributeSetLL attributes, Extensions extensions) {
    public NodeLL(NodeOffsetPointLL delta) {
        this(delta, null, Extensions.NONE);
    }

    public NodeLL(NodeOffsetPointLL delta, @Nullable NodeAttributeSetLL attributes) {
        this(delta, attributes, Extensions.NONE);
    }

    /** A node so many 1e-7 degrees east and north of the one before, in the smallest form that holds them. */
    public static NodeLL offset(int lon, int lat) {
        return new NodeLL(NodeOffsetPointLL.offset(lon, lat));
    }
}
