package org.moveover.j2735.bsm;

import java.util.List;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.asn1.Unit;

/** The speeds of oncoming traffic, as a vehicle has measured them. */
@Sequence
public record SpeedProfile(
        @Size(max = 20, item = "SpeedProfileMeasurement") @Range(max = 31) @Unit("1 m/s; 31 unavailable")
        List<Integer> speedReports,

        Extensions extensions) {
    public SpeedProfile {
        speedReports = List.copyOf(speedReports);
    }

    public SpeedProfile(List<Integer> speedReports) {
        this(speedReports, Extensions.NONE);
    }
}
