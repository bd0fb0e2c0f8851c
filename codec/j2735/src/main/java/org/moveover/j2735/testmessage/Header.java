package org.moveover.j2735.testmessage;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.DSecond;
import org.moveover.j2735.element.DYear;
import org.moveover.j2735.element.MinuteOfTheYear;
import org.moveover.j2735.element.MsgCount;

/** When a test message was made. */
@Sequence
public record Header(
        @DYear @Nullable Integer year,
        @MinuteOfTheYear @Nullable Integer timeStamp,
        @DSecond @Nullable Integer secMark,
        @MsgCount @Nullable Integer msgIssueRevision,
        Extensions extensions) {
    public static HeaderBuilder builder() {
        return new HeaderBuilder();
    }
}
