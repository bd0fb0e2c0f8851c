package org.moveover.j2735.bsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;

/** The readings of a vehicle's weather sensors. */
@Sequence
public record WeatherProbe(
        @Range(max = 191) @Unit("degrees Celsius plus 40; 191 unavailable") @Nullable
        Integer airTemp,

        @Range(max = 255) @Unit("2 hPa, 1 being 580 hPa; 0 unavailable") @Nullable
        Integer airPressure,

        @Nullable WiperSet rainRates,
        Extensions extensions) {
    public static WeatherProbeBuilder builder() {
        return new WeatherProbeBuilder();
    }
}
