package org.moveover.zone.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.moveover.zone.geo.Position;

class PayloadsTest {
    private static final Position HERE = new Position(-83.05, 39.95);

    @Test
    void reportSurvivesTheTrip() {
        var report = new ReportedState(
                true,
                12,
                HERE,
                List.of(new Broadcast("z", 2, Broadcast.State.FAILED, "the radio is unreachable")),
                3,
                List.of(new ThreatSighting("0A0B0C0D", 3, HERE), new ThreatSighting("01020304", 2, null)),
                List.of("no fix"));

        assertThat(ReportedState.parse(report.toPayload())).isEqualTo(report);
    }

    @Test
    void enrolmentSurvivesTheTripAndKeepsItsPasswordOutOfLogs() {
        var enrolment = new Enrolment("d", "Engine 1", DeviceRole.RESPONDER, HERE, "tcp://127.0.0.1:1883", "secret");

        assertThat(Enrolment.parse(enrolment.toJson())).isEqualTo(enrolment);
        assertThat(enrolment.toString()).doesNotContain("secret");
    }

    @Test
    void unknownFieldsAreIgnoredButAnUnknownFormatIsRefused() {
        assertThat(desired("{\"format\":1,\"version\":5,\"zones\":[],\"signs\":[]}")
                        .version())
                .isEqualTo(5);
        assertThatThrownBy(() -> desired("{\"format\":2,\"version\":5,\"zones\":[]}"))
                .hasMessage("format: expected 1, which this release reads, not 2");
    }

    @Test
    void stateWithoutItsZonesIsNotAnOrderToFallSilent() {
        assertThatThrownBy(() -> desired("{\"format\":1,\"version\":5}")).hasMessageStartingWith("zones: is missing");
    }

    private static DesiredState desired(String payload) {
        return DesiredState.parse(payload.getBytes(UTF_8));
    }
}
