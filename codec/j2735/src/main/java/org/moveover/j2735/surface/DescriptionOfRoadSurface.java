package org.moveover.j2735.surface;

import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.UnknownAlternative;

/** What a road's surface is made of, or covered with. */
@Choice
public sealed interface DescriptionOfRoadSurface
        permits PortlandCement,
                AsphaltOrTar,
                Gravel,
                Grass,
                Cinders,
                Rock,
                Ice,
                Snow,
                DescriptionOfRoadSurface.Unknown {
    record Unknown(int index, Octets encoding) implements DescriptionOfRoadSurface, UnknownAlternative {}
}
