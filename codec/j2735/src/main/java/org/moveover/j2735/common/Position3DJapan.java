package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.OpenValue;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;

/** Japan's form of a position, in degrees, minutes and seconds. */
@Sequence
@Name("Position3D-addGrpB")
public record Position3DJapan(
        LatitudeDms latitude,
        LongitudeDms longitude,
        @Range(min = -32768, max = 32767) int elevation,
        Extensions extensions)
        implements OpenValue {
    public Position3DJapan(LatitudeDms latitude, LongitudeDms longitude, int elevation) {
        this(latitude, longitude, elevation, Extensions.NONE);
    }
}
