package org.moveover.j2735.tim;

import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.common.Circle;

/** The shape of a region in the form of 2009. */
@Choice
public sealed interface ValidArea permits ShapePointSet, ValidArea.Round, RegionPointSet {
    @Alternative("circle")
    record Round(Circle circle) implements ValidArea {}
}
