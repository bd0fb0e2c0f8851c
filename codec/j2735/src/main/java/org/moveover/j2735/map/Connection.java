package org.moveover.j2735.map;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.IntersectionReferenceId;
import org.moveover.j2735.element.LaneConnectionId;
import org.moveover.j2735.element.RestrictionClassId;
import org.moveover.j2735.element.SignalGroupId;

/** A way from one lane into another, and the signal that controls it. */
@Sequence
public record Connection(
        ConnectingLane connectingLane,
        @Nullable IntersectionReferenceId remoteIntersection,
        @SignalGroupId @Nullable Integer signalGroup,
        @RestrictionClassId @Nullable Integer userClass,
        @Name("connectionID") @LaneConnectionId @Nullable Integer connectionId) {
    public Connection(ConnectingLane connectingLane) {
        this(connectingLane, null, null, null, null);
    }

    public static ConnectionBuilder builder() {
        return new ConnectionBuilder();
    }
}
