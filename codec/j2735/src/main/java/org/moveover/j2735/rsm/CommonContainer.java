package org.moveover.j2735.rsm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;

/** What every road safety message says: the event and where it is. */
@Sequence
public record CommonContainer(
        EventInfo eventInfo,
        @Size(max = 4) List<RegionInfo> regionInfo,
        @Nullable CrossLinking crossLinking,
        Extensions extensions) {
    public CommonContainer {
        regionInfo = List.copyOf(regionInfo);
    }

    public CommonContainer(EventInfo eventInfo, List<RegionInfo> regionInfo) {
        this(eventInfo, regionInfo, null, Extensions.NONE);
    }

    public CommonContainer(EventInfo eventInfo, List<RegionInfo> regionInfo, @Nullable CrossLinking crossLinking) {
        this(eventInfo, regionInfo, crossLinking, Extensions.NONE);
    }
}
