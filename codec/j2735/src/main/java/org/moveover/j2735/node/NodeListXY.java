package org.moveover.j2735.node;

import java.util.List;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.asn1.UnknownAlternative;

/** A lane's centre line: its own nodes, or a shifted copy of another lane's. */
@Choice
public sealed interface NodeListXY permits NodeListXY.Nodes, ComputedLane, NodeListXY.Unknown {
    record Nodes(@Size(min = 2, max = 63) List<NodeXY> nodes) implements NodeListXY {
        public Nodes {
            nodes = List.copyOf(nodes);
        }
    }

    record Unknown(int index, Octets encoding) implements NodeListXY, UnknownAlternative {}
}
