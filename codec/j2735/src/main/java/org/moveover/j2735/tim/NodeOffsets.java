package org.moveover.j2735.tim;

import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.node.NodeListLL;
import org.moveover.j2735.node.NodeListXY;

/** A path's nodes, in centimetres or in degrees. */
@Choice
public sealed interface NodeOffsets {
    @Alternative("xy")
    record XY(NodeListXY nodes) implements NodeOffsets {}

    @Alternative("ll")
    record LL(NodeListLL nodes) implements NodeOffsets {}
}
