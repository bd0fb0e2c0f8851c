package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;

/** A circle on the ground. */
@Sequence
public record Circle(
        Position3D center,

        @Range(max = 4095) @Unit("given by the units field beside it")
        int radius,

        DistanceUnits units) {}
