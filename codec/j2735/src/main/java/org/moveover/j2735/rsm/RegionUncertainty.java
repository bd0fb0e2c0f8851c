package org.moveover.j2735.rsm;

import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.UnknownAlternative;

/** How far a reference point may be from the true place. */
@Choice
public sealed interface RegionUncertainty {
    record AlongPath(Offset3D offset) implements RegionUncertainty {}

    record InCoordinateFrame(Offset3D offset) implements RegionUncertainty {}

    record Unknown(int index, Octets encoding) implements RegionUncertainty, UnknownAlternative {}
}
