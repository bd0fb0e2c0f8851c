package org.moveover.j2735.camp;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Name;

/** The unit of a speed limit. */
public enum SpeedUnits implements Extensible<SpeedUnits> {
    MPH,
    KPH,
    @Name("mpsXpt02")
    FIFTIETHS_OF_MPS
}
