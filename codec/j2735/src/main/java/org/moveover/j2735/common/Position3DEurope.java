package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.OpenValue;
import org.moveover.j2735.asn1.Sequence;

/** Europe's addition to a position. */
@Sequence
@Name("Position3D-addGrpC")
public record Position3DEurope(Altitude altitude, Extensions extensions) implements OpenValue {
    public Position3DEurope(Altitude altitude) {
        this(altitude, Extensions.NONE);
    }
}
