package org.moveover.j2735.bsm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.RtcmHeader;

/** GNSS corrections that a vehicle passes on. */
@Sequence
@Name("RTCMPackage")
public record RtcmPackage(
        @Nullable RtcmHeader rtcmHeader,

        @Size(max = 5, item = "RTCMmessage") @Length(max = 1023)
        List<Octets> msgs,

        Extensions extensions) {
    public RtcmPackage {
        msgs = List.copyOf(msgs);
    }

    public RtcmPackage(List<Octets> msgs) {
        this(null, msgs, Extensions.NONE);
    }

    public RtcmPackage(@Nullable RtcmHeader rtcmHeader, List<Octets> msgs) {
        this(rtcmHeader, msgs, Extensions.NONE);
    }
}
