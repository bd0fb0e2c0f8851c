package org.moveover.j2735.bsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;

/** What a school bus and its riders are doing. */
@Sequence
@Name("SchoolBusJ2945Slash1C")
public record SchoolBus(
        boolean flashingAmberLights,
        boolean flashingRedLights,
        @Nullable Boolean studentsCrossingFront,
        @Nullable Boolean studentsCrossingBehind,
        @Nullable Boolean studentsLoading,
        @Nullable Boolean studentsUnloading,
        @Nullable Boolean wheelchairLiftInUse,
        @Nullable Boolean emergencyExitOpen,
        @Nullable Boolean emergencyRequestMedical,
        @Nullable Boolean emergencyRequestFire,
        @Nullable Boolean emergencyRequestPolice,
        Extensions extensions) {
    public SchoolBus(boolean flashingAmberLights, boolean flashingRedLights) {
        this(
                flashingAmberLights,
                flashingRedLights,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                Extensions.NONE);
    }

    public static SchoolBusBuilder builder() {
        return new SchoolBusBuilder();
    }
}
