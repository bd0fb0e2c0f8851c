package org.moveover.j2735.node;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.OffsetB10;

/** What holds at a node of a path in degrees, and what is switched on or off from there onward. */
@Sequence
public record NodeAttributeSetLL(
        @Size(max = 8, optional = true) List<Extensible<NodeAttribute>> localNode,
        @Size(max = 8, optional = true) List<Extensible<SegmentAttribute>> disabled,
        @Size(max = 8, optional = true) List<Extensible<SegmentAttribute>> enabled,
        @Size(max = 8, optional = true) List<LaneDataAttribute> data,
        @OffsetB10 @Nullable Integer dWidth,
        @OffsetB10 @Nullable Integer dElevation,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions) {
    public NodeAttributeSetLL {
        localNode = List.copyOf(localNode);
        disabled = List.copyOf(disabled);
        enabled = List.copyOf(enabled);
        data = List.copyOf(data);
        regional = List.copyOf(regional);
    }

    public static NodeAttributeSetLLBuilder builder() {
        return new NodeAttributeSetLLBuilder();
    }
}
