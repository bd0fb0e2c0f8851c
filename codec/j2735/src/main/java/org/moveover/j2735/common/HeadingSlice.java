package org.moveover.j2735.common;

import java.util.Arrays;
import org.moveover.j2735.asn1.BitString;

/**
 * A set of directions of travel, in sixteen sectors of 22.5 degrees.
 *
 * @param bits 0x8000 is the sector clockwise from north, and each lower bit is the next
 */
@BitString(size = 16)
public record HeadingSlice(int bits) {
    public static final HeadingSlice NONE = new HeadingSlice(0);
    public static final HeadingSlice ALL = new HeadingSlice(0xFFFF);

    private static final int SECTORS = 16;

    /** The sectors that hold these headings, in degrees clockwise from north. */
    public static HeadingSlice of(double... headings) {
        return new HeadingSlice(
                Arrays.stream(headings).mapToInt(HeadingSlice::sector).reduce(0, (a, b) -> a | b));
    }

    public HeadingSlice with(double heading) {
        return new HeadingSlice(bits | sector(heading));
    }

    public boolean contains(double heading) {
        return (bits & sector(heading)) != 0;
    }

    private static int sector(double heading) {
        return 0x8000 >>> Math.floorMod((long) Math.floor(heading * SECTORS / 360), SECTORS);
    }
}
