package org.moveover.zone.air;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.moveover.zone.air.Zones.NOW;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.moveover.j2735.J2735;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.itis.Itis;
import org.moveover.j2735.node.NodeXY;
import org.moveover.j2735.tim.DirectionOfUse;
import org.moveover.j2735.tim.FrameContent;
import org.moveover.j2735.tim.FrameId;
import org.moveover.j2735.tim.GeographicalPath;
import org.moveover.j2735.tim.OffsetSystem;
import org.moveover.j2735.tim.TravelerDataFrame;
import org.moveover.j2735.tim.TravelerDataFrameBuilder;
import org.moveover.j2735.tim.TravelerInfoType;
import org.moveover.j2735.tim.TravelerInformation;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.geo.Position;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class HeardAdvisoriesTest {
    private static final Position START = new Position(-83.05, 39.95);
    private static final Position INSIDE = START.moved(90, 100);
    private static final int MINUTE_NOW = 177_960;

    private final HeardAdvisories unit = new HeardAdvisories();

    @Test
    void wordsShowOnlyInsideTheRegionAndInItsHeading() {
        hear(1, 1, sign("icy patches"), NOW);

        assertThat(wordsAt(INSIDE, 90, NOW)).containsExactly("icy patches");
        assertThat(wordsAt(INSIDE, 270, NOW)).isEmpty();
        assertThat(wordsAt(START.moved(90, 310), 90, NOW)).isEmpty();
        assertThat(unit.wordsAt(Fix.standing(NOW, INSIDE, 1), NOW)).isEmpty();
    }

    @Test
    void wordsShowFromTheirStartUntilTheyRunOut() {
        hear(1, 1, sign("fog").startTime(MINUTE_NOW + 5), NOW);

        assertThat(List.of(299, 300, 3899, 3900))
                .map(seconds -> wordsAt(INSIDE, 90, NOW.plusSeconds(seconds)).size())
                .containsExactly(0, 1, 1, 0);
    }

    @Test
    void messageWithoutAYearSurvivesNewYear() {
        Instant newYear = Instant.parse("2027-01-01T00:10:00Z");

        hear(1, 1, sign("snow").startYear(null).startTime(365 * 1440 - 10), newYear);

        assertThat(wordsAt(INSIDE, 90, newYear)).containsExactly("snow");
    }

    @Test
    void messageWithoutAYearIsNotMistakenForNextYears() {
        Instant december = Instant.parse("2026-12-28T12:00:00Z");

        hear(1, 1, sign("ice").startYear(null).startTime(0).durationTime(32_000), december);
        hear(2, 1, sign("fog").startYear(null).startTime(0), december);

        assertThat(wordsAt(INSIDE, 90, december)).containsExactly("ice");
    }

    @Test
    void messageWithoutAnEndLastsOnlyADayLongerThanItsSender() {
        hear(1, 1, sign("road construction").startYear(2020).durationTime(32_000), NOW);

        assertThat(wordsAt(INSIDE, 90, NOW.plus(Duration.ofHours(23)))).hasSize(1);
        assertThat(wordsAt(INSIDE, 90, NOW.plus(Duration.ofHours(25)))).isEmpty();
    }

    @Test
    void cancelledMessageIsNotBroughtBackByASenderThatIsBehind() {
        TravelerDataFrameBuilder closed = sign("closed").startTime(MINUTE_NOW - 30);
        TravelerDataFrameBuilder cancelled =
                sign("closed").startTime(MINUTE_NOW - 30).durationTime(5);

        hear(1, 127, closed, NOW);
        hear(1, 1, cancelled, NOW);
        hear(1, 127, closed, NOW);

        assertThat(wordsAt(INSIDE, 90, NOW)).isEmpty();
    }

    @Test
    void messagesWithoutAnIdDoNotReplaceEachOtherAndTheGravestComesFirst() {
        hear(0, 2, sign("fog"), NOW);
        hear(0, 1, sign("speed limit 45 mph").priority(7), NOW);
        hear(0, 3, sign("fog"), NOW);

        assertThat(wordsAt(INSIDE, 90, NOW)).containsExactly("speed limit 45 mph", "fog");
    }

    /** Wyoming's sign for I-80 east of Sinclair in January 2019, and the first incident-zone system's in DER. */
    @Test
    void realMessagesShowOnTheirRoads() throws IOException {
        Instant winter = Instant.parse("2019-01-22T23:00:00Z");
        Instant summer = Instant.parse("2014-06-11T18:00:00Z");
        var interstate = new Position(-107.0847, 41.7721);

        hearReal("real-tim-2016-112", "uper", winter);
        assertThat(wordsAt(interstate, 85, winter)).containsExactly("wet pavement, icy patches");
        assertThat(wordsAt(interstate, 265, winter)).isEmpty();

        hearReal("real-tim-2009-004", "der", summer);
        assertThat(wordsAt(new Position(-83.07125, 40.08413), 267, summer)).containsExactly("closed to traffic");
    }

    private void hearReal(String id, String encoding, Instant now) throws IOException {
        Path vectors = Path.of(System.getProperty("moveover.shared", "absent"), "j2735/vectors/real.jsonl");
        assumeTrue(Files.exists(vectors), "needs " + vectors);
        String line = Files.readAllLines(vectors).stream()
                .filter(candidate -> candidate.contains('"' + id + '"'))
                .findFirst()
                .orElseThrow();
        JsonNode vector = new JsonMapper().readTree(line);
        hear(HexFormat.of().parseHex(vector.get(encoding).asString()), now);
    }

    /** An hour's sign for 300 m of an eastbound road. */
    private static TravelerDataFrameBuilder sign(String words) {
        return TravelerDataFrame.builder()
                .frameType(TravelerInfoType.ADVISORY)
                .msgId(FrameId.NONE)
                .startYear(2026)
                .startTime(MINUTE_NOW)
                .durationTime(60)
                .priority(5)
                .regions(GeographicalPath.builder()
                        .anchor(Position3D.ofDegrees(START.lat(), START.lon()))
                        .laneWidth(5000)
                        .directionality(DirectionOfUse.BOTH)
                        .direction(HeadingSlice.of(80, 100))
                        .description(OffsetSystem.xy(List.of(NodeXY.offset(0, 0), NodeXY.offset(30_000, 0))))
                        .build())
                .content(new FrameContent.Advisory(Itis.items(words)));
    }

    private void hear(int packet, int count, TravelerDataFrameBuilder sign, Instant now) {
        hear(
                J2735.encode(TravelerInformation.builder()
                        .msgCnt(count)
                        .packetId(Octets.fromHex("%018X".formatted(packet)))
                        .dataFrames(sign.build())
                        .build()),
                now);
    }

    private void hear(byte[] datagram, Instant now) {
        unit.hear((AirMessage.Tim) AirMessage.read(datagram).orElseThrow(), now);
    }

    private List<String> wordsAt(Position position, double heading, Instant now) {
        return unit.wordsAt(new Fix(now, position, null, Speed.mph(60), heading, 1), now);
    }
}
