package org.moveover.j2735.camp;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;

/** A heading, and how far a vehicle's may differ from it. */
@Sequence
public record ApplicableHeading(
        @Range(max = 360) @Unit("1 degree") int heading,
        @Range(max = 360) @Unit("1 degree, either side") int tolerance,
        Extensions extensions) {
    public ApplicableHeading(int heading, int tolerance) {
        this(heading, tolerance, Extensions.NONE);
    }
}
