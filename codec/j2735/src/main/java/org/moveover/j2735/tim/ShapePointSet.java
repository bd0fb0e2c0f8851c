package org.moveover.j2735.tim;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.element.LaneWidth;
import org.moveover.j2735.node.NodeListXY;

/** A corridor along a path. */
@Sequence
public record ShapePointSet(
        @Nullable Position3D anchor,
        @LaneWidth @Nullable Integer laneWidth,
        @Nullable DirectionOfUse directionality,
        NodeListXY nodeList,
        Extensions extensions)
        implements ValidArea {
    public ShapePointSet(NodeListXY nodeList) {
        this(null, null, null, nodeList, Extensions.NONE);
    }

    public static ShapePointSetBuilder builder() {
        return new ShapePointSetBuilder();
    }
}
