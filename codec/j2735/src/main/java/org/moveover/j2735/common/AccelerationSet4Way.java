package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;
import org.moveover.j2735.element.Acceleration;

/** Acceleration along three axes, and the rate of turn. Here {@code lon} is lengthwise and {@code lat} sideways. */
@Sequence
public record AccelerationSet4Way(
        @Name("long") @Acceleration int lon,
        @Acceleration int lat,

        @Range(min = -127, max = 127) @Unit("0.02 g; -127 unavailable")
        int vert,

        @Range(min = -32767, max = 32767) @Unit("0.01 degree/s")
        int yaw) {
    /** No acceleration is known. The rate of turn has no such value, and is 0. */
    public static final AccelerationSet4Way UNAVAILABLE =
            new AccelerationSet4Way(Acceleration.UNAVAILABLE, Acceleration.UNAVAILABLE, -127, 0);
}
