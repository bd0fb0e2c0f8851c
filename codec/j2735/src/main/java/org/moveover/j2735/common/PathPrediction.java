package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;

/** The curve that a sender expects to follow. A positive radius bends right. */
@Sequence
public record PathPrediction(
        @Range(min = -32767, max = 32767) @Unit("0.1 m; 32767 straight")
        int radiusOfCurve,

        @Range(max = 200) @Unit("0.5 percent") int confidence,
        Extensions extensions) {
    public PathPrediction(int radiusOfCurve, int confidence) {
        this(radiusOfCurve, confidence, Extensions.NONE);
    }
}
