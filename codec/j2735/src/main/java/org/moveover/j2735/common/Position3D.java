package org.moveover.j2735.common;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Case;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.element.Elevation;
import org.moveover.j2735.element.Latitude;
import org.moveover.j2735.element.Longitude;

/** A point on the earth. */
@Sequence
public record Position3D(
        @Latitude int lat,
        @Name("long") @Longitude int lon,
        @Elevation @Nullable Integer elevation,

        @Size(max = 4, optional = true)
        @Case(id = 2, type = Position3DJapan.class)
        @Case(id = 3, type = Position3DEurope.class)
        List<Regional> regional,

        Extensions extensions) {
    public Position3D {
        regional = List.copyOf(regional);
    }

    public Position3D(int lat, int lon) {
        this(lat, lon, null, List.of(), Extensions.NONE);
    }

    public Position3D(int lat, int lon, @Nullable Integer elevation) {
        this(lat, lon, elevation, List.of(), Extensions.NONE);
    }

    /** The nearest position that can be sent, without an elevation. */
    public static Position3D ofDegrees(double latitude, double longitude) {
        int lon = (int) Math.round(longitude * Longitude.PER_DEGREE);
        // The range of longitudes has 180 east but not 180 west, which is the same meridian.
        return new Position3D(
                (int) Math.round(latitude * Latitude.PER_DEGREE), lon == -180 * Longitude.PER_DEGREE ? -lon : lon);
    }

    public boolean isAvailable() {
        return lat != Latitude.UNAVAILABLE && lon != Longitude.UNAVAILABLE;
    }

    public double latDegrees() {
        return (double) lat / Latitude.PER_DEGREE;
    }

    public double lonDegrees() {
        return (double) lon / Longitude.PER_DEGREE;
    }
}
