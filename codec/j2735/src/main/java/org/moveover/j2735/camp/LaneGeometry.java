package org.moveover.j2735.camp;

import java.util.List;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.asn1.UnknownAlternative;
import org.moveover.j2735.element.LaneId;

/** A lane's centre line: that of another lane, or its own nodes. */
@Choice
public sealed interface LaneGeometry {
    record ReferenceLane(@LaneId int laneId) implements LaneGeometry {}

    record NodeSet(@Size(min = 2, max = 63) List<NodeLle> nodes) implements LaneGeometry {
        public NodeSet {
            nodes = List.copyOf(nodes);
        }
    }

    record Unknown(int index, Octets encoding) implements LaneGeometry, UnknownAlternative {}
}
