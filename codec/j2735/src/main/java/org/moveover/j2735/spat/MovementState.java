package org.moveover.j2735.spat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.DescriptiveName;
import org.moveover.j2735.element.SignalGroupId;

/** One signal group's present phase, followed by those to come. */
@Sequence
public record MovementState(
        @DescriptiveName @Nullable String movementName,
        @SignalGroupId int signalGroup,
        @Name("state-time-speed") @Size(max = 16) List<MovementEvent> stateTimeSpeed,
        @Size(max = 16, optional = true) List<ConnectionManeuverAssist> maneuverAssistList,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions) {
    public MovementState {
        stateTimeSpeed = List.copyOf(stateTimeSpeed);
        maneuverAssistList = List.copyOf(maneuverAssistList);
        regional = List.copyOf(regional);
    }

    public MovementState(int signalGroup, List<MovementEvent> stateTimeSpeed) {
        this(null, signalGroup, stateTimeSpeed, List.of(), List.of(), Extensions.NONE);
    }

    public static MovementStateBuilder builder() {
        return new MovementStateBuilder();
    }
}
