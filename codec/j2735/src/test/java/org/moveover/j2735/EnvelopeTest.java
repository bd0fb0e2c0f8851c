package org.moveover.j2735;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.j2735.bsm.BasicSafetyMessage;

class EnvelopeTest {
    private static final String SIGNER_AND_SIGNATURE = "80" + "11".repeat(8) + "8082" + "22".repeat(64);

    @Test
    void unsecuredDataHasOnlyAPayload() {
        Envelope envelope = open("0380 02 ABCD");

        assertThat(envelope.payload()).hasToString("ABCD");
        assertThat(envelope.isSigned()).isFalse();
        assertThat(envelope.generationTime()).isEmpty();
    }

    @Test
    void signedDataSaysForWhichApplicationAndWhen() {
        Envelope envelope = open(
                "0381 00 40 0380 81 80" + "AB".repeat(128) + "40 03204097 00000000000F4241" + SIGNER_AND_SIGNATURE);

        assertThat(envelope.payload().length()).isEqualTo(128);
        assertThat(envelope.psid()).hasValue(0x204097);
        assertThat(envelope.generationTime()).contains(Instant.parse("2004-01-01T00:00:01.000001Z"));
    }

    @Test
    void hashAndAdditionsBeforeTheHeaderAreSteppedOver() {
        Envelope envelope = open("0381 00 E0 0380 01 AB 80" + "00".repeat(32) + "0206C0 00 01FF" + "00 0183");

        assertThat(envelope.psid()).hasValue(0x83);
        assertThat(envelope.generationTime()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "2005-12-31T23:59:59Z, 0",
        "2006-01-01T00:00:00Z, 1",
        "2016-12-31T23:59:59Z, 4",
        "2026-05-04T14:00:00Z, 5"
    })
    void generationTimeIsRidOfItsLeapSeconds(Instant utc, int leapSeconds) {
        long seconds =
                Duration.between(Instant.parse("2004-01-01T00:00:00Z"), utc).toSeconds() + leapSeconds;

        assertThat(open("0381 00 40 0380 00 40 0120 %016X".formatted(seconds * 1_000_000))
                        .generationTime())
                .contains(utc);
    }

    @Test
    void bareFrameIsItsOwnPayload() {
        byte[] frame = J2735.encode(Samples.bsm());

        assertThat(Envelope.payloadOf(frame)).isEqualTo(frame);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0280 00               | envelope.protocolVersion at bit 0: is 2, not 3
            0382 00               | envelope.content at bit 8: is encrypted
            0380 01 AB CD         | envelope.content at bit 32: 1 octets are left over
            0380 84 7FFFFFFF      | unsecuredData at bit 56: cut short: needs 2147483647 octets, and 0 are left
            0381 00 20            | payload at bit 24: holds no message
            0381 00 40 0381       | payload.data.content at bit 40: is signed a second time
            0381 00 40 038000 40 0120 00 | headerInfo.generationTime at bit 80: cut short
            """)
    void badEnvelopeIsRefusedWithItsCause(String hex, String message) {
        assertThatThrownBy(() -> open(hex)).isInstanceOf(J2735Exception.class).hasMessageContaining(message);
    }

    @Test
    void everyRealEnvelopeHoldsItsFrame() {
        assertThat(wrapped()).hasSizeGreaterThan(380).allSatisfy(vector -> {
            Envelope envelope = Envelope.open(vector.bytes("oer"));
            assertThat(envelope.payload().toByteArray()).as(vector.id()).isEqualTo(vector.bytes("uper"));
            assertThat(envelope.isSigned())
                    .isEqualTo(vector.line().get("signed").asBoolean());
        });
    }

    @Test
    void realVehiclesSignAtTheTimeThatTheirMessagesState() {
        List<Vector> signed = wrapped().stream()
                .filter(vector -> vector.text("type").equals("BSM")
                        && vector.line().get("signed").asBoolean())
                .toList();

        assertThat(signed)
                .allSatisfy(vector ->
                        assertThat(Envelope.open(vector.bytes("oer")).psid()).hasValue(0x20));
        assertThat(signed.stream().filter(vector -> Math.abs(millisecondsFromFixToSigning(vector)) < 1500))
                .hasSizeGreaterThan(100);
    }

    private static long millisecondsFromFixToSigning(Vector vector) {
        var bsm = (BasicSafetyMessage) J2735.decode(vector.bytes("uper")).value();
        Instant signed = Envelope.open(vector.bytes("oer")).generationTime().orElseThrow();
        return Math.floorMod(signed.toEpochMilli() - bsm.coreData().secMark() + 30_000, 60_000L) - 30_000;
    }

    private static List<Vector> wrapped() {
        return Vector.read("real").stream().filter(vector -> vector.has("oer")).toList();
    }

    private static Envelope open(String hex) {
        return Envelope.open(HexFormat.of().parseHex(hex.replace(" ", "")));
    }
}
