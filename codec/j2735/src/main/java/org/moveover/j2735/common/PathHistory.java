package org.moveover.j2735.common;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;

/** Where a sender has been, the latest point first. */
@Sequence
public record PathHistory(
        @Nullable FullPositionVector initialPosition,
        @Name("currGNSSstatus") @Nullable Flags<GnssStatus> currGnssStatus,
        @Size(max = 23) List<PathHistoryPoint> crumbData,
        Extensions extensions) {
    public PathHistory {
        crumbData = List.copyOf(crumbData);
    }

    public PathHistory(List<PathHistoryPoint> crumbData) {
        this(null, null, crumbData, Extensions.NONE);
    }

    public static PathHistoryBuilder builder() {
        return new PathHistoryBuilder();
    }
}
