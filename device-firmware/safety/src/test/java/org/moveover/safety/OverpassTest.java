package org.moveover.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.air.Responder;
import org.moveover.zone.geo.Position;

class OverpassTest {
    private final Scene scene = Scene.freeway().closing(3).limitedTo(45);

    @ParameterizedTest
    @ValueSource(doubles = {7, -7, 12})
    void roadAboveOrBelowTheSceneIsLeftAlone(double height) {
        assertThat(adviceAt(80, height, 0)).isEqualTo(Advice.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 0, a tall antenna",
        "6.4, -0.08, a steep hill down to the scene",
        "-6.4, 0.08, a steep hill up to it",
        "33, 0, a receiver that gives its height above the sea"
    })
    void sameRoadIsStillWarned(double height, double grade, String reason) {
        assertThat(adviceAt(80, height, grade).notices()).as(reason).containsExactly(Notice.COLLISION_WARNING);
    }

    /** After a second's drive in the responder's lane, to that far before it and that high above it. */
    private Advice adviceAt(double before, double height, double grade) {
        Lookout unit = scene.unit();
        var responder = new Fix(Scene.NOON, scene.place(Scene.START, 3), 200.0, Speed.ZERO, null, 0.5);
        Scene.hear(unit, Responder.encode(Scene.RESPONDER, responder, 0), Scene.NOON);
        Instant now = Scene.NOON;
        for (int left = 30; left >= 0; left -= 3) {
            now = now.plusMillis(100);
            Position place = scene.place(Scene.START - before - left, 3);
            unit.moveTo(new Fix(now, place, 200 + height - grade * left, new Speed(30), 90.0, 0.5), now);
        }
        return unit.advise(now);
    }
}
