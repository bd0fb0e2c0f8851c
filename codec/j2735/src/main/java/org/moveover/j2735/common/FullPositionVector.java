package org.moveover.j2735.common;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.Elevation;
import org.moveover.j2735.element.Heading;
import org.moveover.j2735.element.Latitude;
import org.moveover.j2735.element.Longitude;

/** A position with its time, motion and confidence. */
@Sequence
public record FullPositionVector(
        @Nullable DDateTime utcTime,
        @Name("long") @Longitude int lon,
        @Latitude int lat,
        @Elevation @Nullable Integer elevation,
        @Heading @Nullable Integer heading,
        @Nullable TransmissionAndSpeed speed,
        @Nullable PositionalAccuracy posAccuracy,
        @Nullable TimeConfidence timeConfidence,
        @Nullable PositionConfidenceSet posConfidence,
        @Nullable MotionConfidence speedConfidence,
        Extensions extensions) {
    public FullPositionVector(int lon, int lat) {
        this(null, lon, lat, null, null, null, null, null, null, null, Extensions.NONE);
    }

    public static FullPositionVectorBuilder builder() {
        return new FullPositionVectorBuilder();
    }
}
