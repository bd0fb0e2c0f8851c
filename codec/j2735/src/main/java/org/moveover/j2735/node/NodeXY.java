package org.moveover.j2735.node;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** One node of a lane or path, and what changes there. */
@Sequence
public record NodeXY(NodeOffsetPointXY delta, @Nullable NodeAttributeSetXY attributes, Extensions extensions) {
    public NodeXY(NodeOffsetPointXY delta) {
        this(delta, null, Extensions.NONE);
    }

    public NodeXY(NodeOffsetPointXY delta, @Nullable NodeAttributeSetXY attributes) {
        this(delta, attributes, Extensions.NONE);
    }

    /** A node so many centimetres east and north of the one before, in the smallest form that holds them. */
    public static NodeXY offset(int x, int y) {
        return new NodeXY(NodeOffsetPointXY.offset(x, y));
    }
}
