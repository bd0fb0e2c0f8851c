package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Sequence;

/** The state of the brakes and of the systems that work them. */
@Sequence
public record BrakeSystemStatus(
        Flags<BrakeAppliedStatus> wheelBrakes,
        TractionControlStatus traction,
        AntiLockBrakeStatus abs,
        StabilityControlStatus scs,
        BrakeBoostApplied brakeBoost,
        AuxiliaryBrakeStatus auxBrakes) {
    public static BrakeSystemStatusBuilder builder() {
        return new BrakeSystemStatusBuilder();
    }

    public static final BrakeSystemStatus UNAVAILABLE = new BrakeSystemStatus(
            Flags.of(BrakeAppliedStatus.UNAVAILABLE),
            TractionControlStatus.UNAVAILABLE,
            AntiLockBrakeStatus.UNAVAILABLE,
            StabilityControlStatus.UNAVAILABLE,
            BrakeBoostApplied.UNAVAILABLE,
            AuxiliaryBrakeStatus.UNAVAILABLE);
}
