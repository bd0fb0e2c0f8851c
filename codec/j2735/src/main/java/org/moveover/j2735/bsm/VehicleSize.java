package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.VehicleLength;
import org.moveover.j2735.element.VehicleWidth;

/** A vehicle's footprint. */
@Sequence
public record VehicleSize(
        @VehicleWidth int width, @VehicleLength int length) {}
