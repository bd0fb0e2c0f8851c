package org.moveover.j2735.rsm;

import java.util.List;
import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.asn1.UnknownAlternative;
import org.moveover.j2735.common.Circle;

/** The outline of a broad region. */
@Choice
public sealed interface BroadRegionArea {
    record Polygon(@Size(min = 3, max = 63) List<NodePointLle> corners) implements BroadRegionArea {
        public Polygon {
            corners = List.copyOf(corners);
        }
    }

    @Alternative("circle")
    record Round(Circle circle) implements BroadRegionArea {}

    record Unknown(int index, Octets encoding) implements BroadRegionArea, UnknownAlternative {}
}
