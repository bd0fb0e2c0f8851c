package org.moveover.j2735.camp;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;

/** One node of a lane, and what changes there. */
@Sequence
@Name("NodeLLE")
public record NodeLle(NodePointLle nodePoint, @Nullable NodeAttributeSetLle nodeAttributes, Extensions extensions) {
    public NodeLle(NodePointLle nodePoint) {
        this(nodePoint, null, Extensions.NONE);
    }

    public NodeLle(NodePointLle nodePoint, @Nullable NodeAttributeSetLle nodeAttributes) {
        this(nodePoint, nodeAttributes, Extensions.NONE);
    }
}
