package org.moveover.j2735;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class VectorsTest {
    private static List<Vector> frames() {
        List<Vector> frames =
                Vector.all().stream().filter(vector -> vector.has("uper")).toList();
        assertThat(frames).hasSizeGreaterThan(1100);
        return frames;
    }

    @Test
    void everyFrameDecodesToItsJer() {
        assertThat(frames())
                .allSatisfy(vector -> assertThat(Vector.JSON.readTree(J2735.toJer(J2735.decode(vector.bytes("uper")))))
                        .as(vector.id())
                        .isEqualTo(vector.jer()));
    }

    @Test
    void everyJerEncodesToItsBytes() {
        assertThat(frames())
                .allSatisfy(vector -> assertThat(
                                J2735.encode(J2735.fromJer(vector.jer().toString())))
                        .as(vector.id())
                        .isEqualTo(vector.bytes("uper")));
    }

    @Test
    void everyFrameIsWrittenBackUnchanged() {
        assertThat(frames())
                .allSatisfy(vector -> assertThat(J2735.encode(J2735.decode(vector.bytes("uper"))))
                        .as(vector.id())
                        .isEqualTo(vector.bytes("uper")));
    }

    @Test
    void xerOfEveryEditionIsReadAndThatOf2024IsWritten() {
        Map<String, Vector> frames = frames().stream().collect(Collectors.toMap(Vector::id, vector -> vector));
        List<Vector> samples = Vector.read("xer").stream()
                .filter(sample -> frames.containsKey(sample.id()))
                .toList();

        assertThat(samples).hasSizeGreaterThan(140).allSatisfy(sample -> {
            MessageFrame frame = J2735.decode(frames.get(sample.id()).bytes("uper"));
            assertThat(J2735.fromXer(sample.text("xer"))).as(sample.id()).isEqualTo(frame);
            if (sample.line().get("sameIn2024").asBoolean()) {
                assertThat(J2735.toXer(frame)).as(sample.id()).isEqualTo(sample.text("xer"));
            }
        });
    }
}
