package org.moveover.j2735.camp;

import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;

/** Which part this is of an event that takes several messages. */
@Sequence
public record MsgSegmentInfo(
        @Range(min = 1, max = 127) int totalMsgSegments,
        @Range(min = 1, max = 127) int thisSegmentNum) {}
