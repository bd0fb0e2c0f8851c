package org.moveover.j2735.bsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.PathHistory;
import org.moveover.j2735.common.PathPrediction;

/** What safety applications add to a BSM: events, lights, and the path behind and ahead. */
@Sequence
public record VehicleSafetyExtensions(
        @Nullable Flags<VehicleEvent> events,
        @Nullable PathHistory pathHistory,
        @Nullable PathPrediction pathPrediction,
        @Nullable Flags<ExteriorLight> lights,
        Extensions extensions)
        implements PartIIValue {
    public static VehicleSafetyExtensionsBuilder builder() {
        return new VehicleSafetyExtensionsBuilder();
    }
}
