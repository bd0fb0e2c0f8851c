package org.moveover.j2735.map;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.SignalGroupId;
import org.moveover.j2735.node.NodeOffsetPointXY;

/** Where a signal head hangs. */
@Sequence
public record SignalHeadLocation(
        NodeOffsetPointXY node,
        @Name("signalGroupID") @SignalGroupId int signalGroupId,
        Extensions extensions) {
    public SignalHeadLocation(NodeOffsetPointXY node, int signalGroupId) {
        this(node, signalGroupId, Extensions.NONE);
    }
}
