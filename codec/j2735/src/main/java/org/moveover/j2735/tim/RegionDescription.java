package org.moveover.j2735.tim;

import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.UnknownAlternative;

/** The shape of a region. */
@Choice
public sealed interface RegionDescription
        permits OffsetSystem, GeometricProjection, ValidRegion, RegionDescription.Unknown {
    record Unknown(int index, Octets encoding) implements RegionDescription, UnknownAlternative {}
}
