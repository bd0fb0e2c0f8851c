package org.moveover.j2735.bsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;

/** The weather as a vehicle judges it. */
@Sequence
public record WeatherReport(
        EssPrecipYesNo isRaining,

        @Range(max = 65535) @Unit("65535 unavailable") @Nullable
        Integer rainRate,

        @Nullable EssPrecipSituation precipSituation,

        @Range(max = 65535) @Unit("65535 unavailable") @Nullable
        Integer solarRadiation,

        @Range(max = 101) @Unit("101 unavailable") @Nullable Integer friction,
        @Range(max = 50) @Unit("0.02") @Nullable Integer roadFriction,
        Extensions extensions) {
    public WeatherReport(EssPrecipYesNo isRaining) {
        this(isRaining, null, null, null, null, null, Extensions.NONE);
    }

    public static WeatherReportBuilder builder() {
        return new WeatherReportBuilder();
    }
}
