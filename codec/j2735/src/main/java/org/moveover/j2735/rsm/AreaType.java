package org.moveover.j2735.rsm;

import java.util.List;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.asn1.UnknownAlternative;

/** An area: one broad region, or paths along the road. */
@Choice
public sealed interface AreaType permits BroadRegion, AreaType.Paths, AreaType.Unknown {
    record Paths(@Size(max = 10, extensible = true) List<Path> paths) implements AreaType {
        public Paths {
            paths = List.copyOf(paths);
        }
    }

    record Unknown(int index, Octets encoding) implements AreaType, UnknownAlternative {}
}
