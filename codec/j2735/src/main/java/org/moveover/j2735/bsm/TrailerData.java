package org.moveover.j2735.bsm;

import java.util.List;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Formerly;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.element.SspIndex;

/** The trailers behind a vehicle, in the form of 2016. */
@Sequence
public record TrailerData(
        @Formerly({"sspRights", "notUsed"}) @SspIndex int doNotUse,
        PivotPointDescription connection,
        @Size(max = 8) List<TrailerUnitDescription> units,
        Extensions extensions) {
    public TrailerData {
        units = List.copyOf(units);
    }

    public TrailerData(int doNotUse, PivotPointDescription connection, List<TrailerUnitDescription> units) {
        this(doNotUse, connection, units, Extensions.NONE);
    }
}
