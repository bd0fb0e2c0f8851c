package org.moveover.j2735.camp;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;

/** What every draft message says: the event and where it is. */
@Sequence
public record CommonContainer(EventInfo eventInfo, RegionInfo regionInfo, Extensions extensions) {
    public CommonContainer(EventInfo eventInfo, RegionInfo regionInfo) {
        this(eventInfo, regionInfo, Extensions.NONE);
    }
}
