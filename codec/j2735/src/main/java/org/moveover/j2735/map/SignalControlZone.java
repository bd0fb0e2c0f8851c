package org.moveover.j2735.map;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.Regional;

/** A zone of signal priority or preemption, which each region defines for itself. */
@Sequence
public record SignalControlZone(Regional zone, Extensions extensions) {
    public SignalControlZone(Regional zone) {
        this(zone, Extensions.NONE);
    }
}
