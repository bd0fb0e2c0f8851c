package org.moveover.j2735.camp;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.SpeedLimitType;
import org.moveover.j2735.element.Speed;

/** A speed limit. Unless it says otherwise, it is every vehicle's maximum, in mph. */
@Sequence
@Name("RSMSpeedLimit")
public record RsmSpeedLimit(
        @Nullable Extensible<SpeedLimitType> type,
        @Speed int speed,
        @Nullable Extensible<SpeedUnits> speedUnits,
        Extensions extensions) {
    public RsmSpeedLimit(int speed) {
        this(null, speed, null, Extensions.NONE);
    }

    public static RsmSpeedLimitBuilder builder() {
        return new RsmSpeedLimitBuilder();
    }
}
