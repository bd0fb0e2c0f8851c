package org.moveover.j2735.rsm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;

/** Which lanes are closed, and where. */
@Sequence
public record LaneClosureContainer(
        @Size(max = 10, extensible = true, optional = true) List<LaneInfo> laneStatus,
        @Nullable Boolean laneStatusVaries,
        RegionInfo closureRegion,
        Extensions extensions)
        implements ContentContainer {
    public LaneClosureContainer {
        laneStatus = List.copyOf(laneStatus);
    }

    public LaneClosureContainer(RegionInfo closureRegion) {
        this(List.of(), null, closureRegion, Extensions.NONE);
    }

    public static LaneClosureContainerBuilder builder() {
        return new LaneClosureContainerBuilder();
    }
}
