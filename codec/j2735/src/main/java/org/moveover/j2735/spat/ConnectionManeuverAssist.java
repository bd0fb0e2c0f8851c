package org.moveover.j2735.spat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Case;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.LaneConnectionId;
import org.moveover.j2735.element.ZoneLength;

/** The queue at one connection, and whether people are crossing it. */
@Sequence
public record ConnectionManeuverAssist(
        @Name("connectionID") @LaneConnectionId int connectionId,
        @ZoneLength @Nullable Integer queueLength,
        @ZoneLength @Nullable Integer availableStorageLength,
        @Nullable Boolean waitOnStop,
        @Nullable Boolean pedBicycleDetect,

        @Size(max = 4, optional = true) @Case(id = 3, type = ManeuverAssistEurope.class)
        List<Regional> regional,

        Extensions extensions) {
    public ConnectionManeuverAssist {
        regional = List.copyOf(regional);
    }

    public ConnectionManeuverAssist(int connectionId) {
        this(connectionId, null, null, null, null, List.of(), Extensions.NONE);
    }

    public static ConnectionManeuverAssistBuilder builder() {
        return new ConnectionManeuverAssistBuilder();
    }
}
