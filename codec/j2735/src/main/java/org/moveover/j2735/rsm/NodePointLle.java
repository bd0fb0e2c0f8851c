package org.moveover.j2735.rsm;

import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.UnknownAlternative;
import org.moveover.j2735.common.Position3D;

/** A node: absolute, or an offset. */
@Choice
public sealed interface NodePointLle permits NodePointLle.Absolute, Offset3D, NodePointLle.Unknown {
    @Alternative("node-3Dabsolute")
    record Absolute(Position3D position) implements NodePointLle {}

    record Unknown(int index, Octets encoding) implements NodePointLle, UnknownAlternative {}
}
