package org.moveover.j2735.common;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.DDay;
import org.moveover.j2735.element.DHour;
import org.moveover.j2735.element.DMinute;
import org.moveover.j2735.element.DMonth;
import org.moveover.j2735.element.DOffset;
import org.moveover.j2735.element.DSecond;
import org.moveover.j2735.element.DYear;

/** A date and time, any part of which may be left out. */
@Sequence
public record DDateTime(
        @DYear @Nullable Integer year,
        @DMonth @Nullable Integer month,
        @DDay @Nullable Integer day,
        @DHour @Nullable Integer hour,
        @DMinute @Nullable Integer minute,
        @DSecond @Nullable Integer second,
        @DOffset @Nullable Integer offset) {
    public static DDateTimeBuilder builder() {
        return new DDateTimeBuilder();
    }
}
