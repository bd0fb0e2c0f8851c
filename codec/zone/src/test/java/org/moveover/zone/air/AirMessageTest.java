package org.moveover.zone.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.moveover.j2735.J2735;
import org.moveover.j2735.MessageFrame;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.testmessage.TestMessage;
import org.moveover.zone.BadInputException;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.geo.Position;

class AirMessageTest {
    private static final Instant TIME = Instant.parse("2026-05-04T14:00:31.2Z");
    private static final TemporaryId ID = new TemporaryId(0xCAFE0001);
    private static final Fix FIX = new Fix(TIME, new Position(-83.05, 39.95), 212.3, new Speed(4), 359.999, 1.2);
    private static final String THREAT_BYTES =
            "4D4F0103" + "03" + "CAFE0001" + "00000002" + "F1E2D3C4B5A6" + "01C2" + "01F4" + "79E0";
    private static final Threat THREAT = new Threat(
            ID,
            Threat.Level.IMMINENT,
            Threat.Cause.COLLISION,
            new ZoneKey(0xF1E2D3C4B5A6L),
            new TemporaryId(2),
            new Speed(9),
            Duration.ofSeconds(5));

    @Test
    void threatKeepsItsDocumentedLayout() {
        assertThat(THREAT.encode(TIME)).isEqualTo(testMessage(THREAT_BYTES));
        assertThat(AirMessage.read(testMessage(THREAT_BYTES))).contains(THREAT.at(TIME));
    }

    @Test
    void threatOfALaterReleaseStillCounts() {
        assertThat(AirMessage.read(testMessage(THREAT_BYTES + "0102"))).contains(THREAT.at(TIME));
    }

    @Test
    void zoneKeysNeverChange() {
        assertThat(ZoneKey.of("abc")).hasToString("900150983CD2");
    }

    @Test
    void responderComesBackFromItsEva() {
        var heard = (Responder) AirMessage.read(Responder.encode(ID, FIX, 130)).orElseThrow();

        assertThat(heard).isEqualTo(new Responder(ID, FIX.position(), 212.3, FIX.speed(), 0.0, heard.accuracy()));
        assertThat(heard.accuracy()).isCloseTo(1.2, within(0.1));
    }

    @Test
    void vehicleComesBackFromItsBsm() {
        assertThat(AirMessage.read(Vehicle.encode(ID, FIX, 1.8, 4.8, -1)))
                .contains(new Vehicle(
                        ID, Millisecond.of(TIME), FIX.position(), 212.3, FIX.speed(), 0.0, 10 * (0.05 * 2.45), 1.8));
    }

    @Test
    void otherPeoplesMessagesAreOfNoUseButNoFault() {
        assertThat(AirMessage.read(HexFormat.of().parseHex("001b0400050201"))).isEmpty();
        assertThat(AirMessage.read(testMessage("00112233445566"))).isEmpty();
    }

    @Test
    void malformedMessagesAreNamed() {
        assertThatThrownBy(() -> AirMessage.read(new byte[] {0, 20, 37, 1}))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("not a J2735 message: ");
        assertThatThrownBy(() -> AirMessage.read(testMessage("4D4F010303")))
                .hasMessage("a threat message has 25 bytes, not 5");
        assertThatThrownBy(() -> AirMessage.read(testMessage(THREAT_BYTES.replace("4D4F0103", "4D4F0109"))))
                .hasMessage("a threat's level is 0 to 3, not 9");
    }

    private static byte[] testMessage(String hex) {
        return J2735.encode(MessageFrame.test(0, TestMessage.carrying(205, Octets.fromHex(hex))));
    }
}
