package org.moveover.j2735.camp;

import java.util.List;
import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.asn1.UnknownAlternative;

/** An area: one broad region, a set of lanes, or coarse paths. */
@Choice
public sealed interface AreaType permits AreaType.Broad, RsmGeometry, AreaType.Paths, AreaType.Unknown {
    @Alternative("broadRegion")
    record Broad(BroadRegion region) implements AreaType {}

    record Paths(@Size(max = 10) List<Path> paths) implements AreaType {
        public Paths {
            paths = List.copyOf(paths);
        }
    }

    record Unknown(int index, Octets encoding) implements AreaType, UnknownAlternative {}
}
