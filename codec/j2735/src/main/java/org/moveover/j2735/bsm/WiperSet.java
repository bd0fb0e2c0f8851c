package org.moveover.j2735.bsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.WiperRate;

/** The front and rear wipers. */
@Sequence
public record WiperSet(
        Extensible<WiperStatus> statusFront,
        @WiperRate int rateFront,
        @Nullable Extensible<WiperStatus> statusRear,
        @WiperRate @Nullable Integer rateRear) {
    public WiperSet(Extensible<WiperStatus> statusFront, int rateFront) {
        this(statusFront, rateFront, null, null);
    }

    public static WiperSetBuilder builder() {
        return new WiperSetBuilder();
    }
}
