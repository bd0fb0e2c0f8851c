package org.moveover.j2735.rsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.DHour;
import org.moveover.j2735.element.DMinute;
import org.moveover.j2735.element.DOffset;
import org.moveover.j2735.element.DSecond;

/** A time of day. */
@Sequence
public record DTime(
        @DHour int hour,
        @DMinute int minute,
        @DSecond int second,
        @DOffset @Nullable Integer offset) {
    public DTime(int hour, int minute, int second) {
        this(hour, minute, second, null);
    }
}
