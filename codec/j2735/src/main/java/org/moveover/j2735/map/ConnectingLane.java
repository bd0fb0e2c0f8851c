package org.moveover.j2735.map;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.LaneId;

/** The lane that a connection leads to, and the turn that it takes. */
@Sequence
public record ConnectingLane(@LaneId int lane, @Nullable Flags<Maneuver> maneuver) {
    public ConnectingLane(int lane) {
        this(lane, null);
    }
}
