package org.moveover.j2735.map;

import java.util.List;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.OpenValue;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;

/** Europe's addition to a MAP. */
@Sequence
@Name("MapData-addGrpC")
public record MapDataEurope(
        @Size(max = 20, optional = true) List<SignalHeadLocation> signalHeadLocations, Extensions extensions)
        implements OpenValue {
    public MapDataEurope {
        signalHeadLocations = List.copyOf(signalHeadLocations);
    }

    public MapDataEurope(List<SignalHeadLocation> signalHeadLocations) {
        this(signalHeadLocations, Extensions.NONE);
    }
}
