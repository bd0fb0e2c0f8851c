package org.moveover.j2735.rsm;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;

/** A heading in degrees, and how far a vehicle's may differ from it. */
@Sequence
public record ApplicableHeading(
        @Range(max = 359) int heading, @Range(max = 180) int tolerance, Extensions extensions) {
    public ApplicableHeading(int heading, int tolerance) {
        this(heading, tolerance, Extensions.NONE);
    }
}
