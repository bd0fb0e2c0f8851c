package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;

/** The state and antenna position of the receiver that corrections come from. */
@Sequence
@Name("RTCMheader")
public record RtcmHeader(Flags<GnssStatus> status, AntennaOffsetSet offsetSet) {}
