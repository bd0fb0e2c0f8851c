package org.moveover.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.moveover.safety.Driver.inLane;
import static org.moveover.safety.Notice.LANE_CLOSURE_ADVISORY;
import static org.moveover.safety.Notice.LANE_CLOSURE_WARNING;
import static org.moveover.safety.Notice.TRAVELER_ADVISORY;
import static org.moveover.safety.Scene.NOON;
import static org.moveover.safety.Scene.freeway;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.moveover.j2735.J2735;
import org.moveover.j2735.common.Circle;
import org.moveover.j2735.common.DistanceUnits;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.tim.FrameContent;
import org.moveover.j2735.tim.FrameId;
import org.moveover.j2735.tim.GeographicalPath;
import org.moveover.j2735.tim.GeometricProjection;
import org.moveover.j2735.tim.TravelerDataFrame;
import org.moveover.j2735.tim.TravelerInfoType;
import org.moveover.j2735.tim.TravelerInformation;

class TravelerAdvisoryTest {
    private final Scene scene = freeway().closing(3);

    @Test
    void anotherAgencysWordsShowAfterOursAndMakeNoThreat() {
        Advice advice = inFogAt(1000);

        assertThat(advice.notices()).containsExactly(LANE_CLOSURE_ADVISORY, TRAVELER_ADVISORY);
        assertThat(advice.show().getLast()).isEqualTo(new Cue.Traveler(List.of("fog, drive carefully")));
        assertThat(advice.dangers()).isEmpty();
    }

    @Test
    void warningHidesThem() {
        assertThat(inFogAt(1900).notices()).containsExactly(LANE_CLOSURE_WARNING);
    }

    private Advice inFogAt(double along) {
        var fog = new Circle(Position3D.ofDegrees(39.95, -83.08), 5, DistanceUnits.KILOMETER);
        var sign = TravelerDataFrame.builder()
                .frameType(TravelerInfoType.ADVISORY)
                .msgId(FrameId.NONE)
                .startTime(0)
                .durationTime(32_000)
                .priority(5)
                .regions(GeographicalPath.builder()
                        .description(new GeometricProjection(HeadingSlice.ALL, fog))
                        .build())
                .content(FrameContent.advisory(5378, 7169));
        Lookout unit = scene.unit();
        Scene.hear(unit, J2735.encode(new TravelerInformation(1, List.of(sign.build()))), NOON);
        unit.moveTo(inLane(3).fixAt(scene, along, NOON), NOON);
        return unit.advise(NOON);
    }
}
