package org.moveover.j2735.tim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.Zoom;
import org.moveover.j2735.node.NodeLL;
import org.moveover.j2735.node.NodeListLL;
import org.moveover.j2735.node.NodeListXY;
import org.moveover.j2735.node.NodeXY;

/** A path as offsets: the first from the region's anchor, each later one from the node before. */
@Sequence
@Alternative("path")
public record OffsetSystem(@Zoom @Nullable Integer scale, NodeOffsets offset) implements RegionDescription {
    public OffsetSystem(NodeOffsets offset) {
        this(null, offset);
    }

    public static OffsetSystem xy(List<NodeXY> nodes) {
        return new OffsetSystem(new NodeOffsets.XY(new NodeListXY.Nodes(nodes)));
    }

    public static OffsetSystem ll(List<NodeLL> nodes) {
        return new OffsetSystem(new NodeOffsets.LL(new NodeListLL.Nodes(nodes)));
    }
}
