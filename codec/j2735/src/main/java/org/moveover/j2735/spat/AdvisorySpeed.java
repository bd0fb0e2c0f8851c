package org.moveover.j2735.spat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.common.SpeedConfidence;
import org.moveover.j2735.element.RestrictionClassId;
import org.moveover.j2735.element.SpeedAdvice;
import org.moveover.j2735.element.ZoneLength;

/** A speed that suits the signals ahead. */
@Sequence
public record AdvisorySpeed(
        Extensible<AdvisorySpeedType> type,
        @SpeedAdvice @Nullable Integer speed,
        @Nullable SpeedConfidence confidence,
        @ZoneLength @Nullable Integer distance,
        @Name("class") @RestrictionClassId @Nullable Integer restrictionClass,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions) {
    public AdvisorySpeed {
        regional = List.copyOf(regional);
    }

    public AdvisorySpeed(Extensible<AdvisorySpeedType> type) {
        this(type, null, null, null, null, List.of(), Extensions.NONE);
    }

    public static AdvisorySpeedBuilder builder() {
        return new AdvisorySpeedBuilder();
    }
}
