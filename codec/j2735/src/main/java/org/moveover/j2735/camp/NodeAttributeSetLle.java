package org.moveover.j2735.camp;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.LaneWidth;

/** What changes at a node, and holds from there on. A taper names the way that traffic moves. */
@Sequence
@Name("NodeAttributeSetLLE")
public record NodeAttributeSetLle(
        @Nullable RsmSpeedLimit speedLimit,
        @LaneWidth @Nullable Integer width,
        @Nullable Boolean taperLeft,
        @Nullable Boolean taperRight,
        @Nullable Boolean laneClosed,
        @Nullable Boolean peoplePresent,
        Extensions extensions) {
    public static NodeAttributeSetLleBuilder builder() {
        return new NodeAttributeSetLleBuilder();
    }
}
