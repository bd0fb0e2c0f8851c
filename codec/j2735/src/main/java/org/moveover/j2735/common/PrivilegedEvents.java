package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Formerly;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.SspIndex;

/** What an authorised vehicle says that it is doing. */
@Sequence
public record PrivilegedEvents(
        @Formerly({"sspRights", "notUsed"}) @SspIndex int doNotUse,
        Flags<PrivilegedEvent> event,
        Extensions extensions) {
    public PrivilegedEvents(int doNotUse, Flags<PrivilegedEvent> event) {
        this(doNotUse, event, Extensions.NONE);
    }
}
