package org.moveover.j2735.node;

import java.util.List;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.asn1.UnknownAlternative;

/** A path's nodes, as offsets in degrees. */
@Choice
public sealed interface NodeListLL {
    record Nodes(@Size(min = 2, max = 63) List<NodeLL> nodes) implements NodeListLL {
        public Nodes {
            nodes = List.copyOf(nodes);
        }
    }

    record Unknown(int index, Octets encoding) implements NodeListLL, UnknownAlternative {}
}
