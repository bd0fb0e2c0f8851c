package org.moveover.j2735.spat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Case;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.IntersectionReferenceId;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.common.RoadAuthorityId;
import org.moveover.j2735.element.DSecond;
import org.moveover.j2735.element.DescriptiveName;
import org.moveover.j2735.element.LaneId;
import org.moveover.j2735.element.MinuteOfTheYear;
import org.moveover.j2735.element.MsgCount;

/** The signals of one intersection. */
@Sequence
public record IntersectionState(
        @DescriptiveName @Nullable String name,
        IntersectionReferenceId id,
        @MsgCount int revision,
        Flags<IntersectionStatus> status,
        @MinuteOfTheYear @Nullable Integer moy,
        @DSecond @Nullable Integer timeStamp,
        @Size(max = 16, optional = true) @LaneId List<Integer> enabledLanes,
        @Size(max = 255) List<MovementState> states,
        @Size(max = 16, optional = true) List<ConnectionManeuverAssist> maneuverAssistList,

        @Size(max = 4, optional = true) @Case(id = 3, type = IntersectionStateEurope.class)
        List<Regional> regional,

        Extensions extensions,
        @Name("roadAuthorityID") @Nullable RoadAuthorityId roadAuthorityId) {
    public IntersectionState {
        enabledLanes = List.copyOf(enabledLanes);
        states = List.copyOf(states);
        maneuverAssistList = List.copyOf(maneuverAssistList);
        regional = List.copyOf(regional);
    }

    public IntersectionState(
            IntersectionReferenceId id, int revision, Flags<IntersectionStatus> status, List<MovementState> states) {
        this(null, id, revision, status, null, null, List.of(), states, List.of(), List.of(), Extensions.NONE, null);
    }

    public static IntersectionStateBuilder builder() {
        return new IntersectionStateBuilder();
    }
}
