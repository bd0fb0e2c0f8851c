package org.moveover.j2735;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.common.Circle;
import org.moveover.j2735.common.DistanceUnits;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.itis.Itis;
import org.moveover.j2735.node.NodeLL;
import org.moveover.j2735.node.NodeLatLon;
import org.moveover.j2735.node.NodeListLL;
import org.moveover.j2735.tim.GeographicalPath;
import org.moveover.j2735.tim.GeometricProjection;
import org.moveover.j2735.tim.NodeOffsets;
import org.moveover.j2735.tim.OffsetSystem;
import org.moveover.j2735.tim.RegionDescription;
import org.moveover.j2735.tim.TravelerInformation;

class Message2009Test {
    @Test
    void alertsComeBackAsTheyWent() {
        var acm = new AlaCarte(Octets.fromHex("0102"), Octets.fromHex("03"));

        assertThat(List.of(Samples.eva(), Samples.eva().rsaMsg(), acm)).allSatisfy(message -> {
            Message2009 sent = Message2009.of(message);
            assertThat(Message2009.decode(sent.encode()).message()).isEqualTo(message);
            assertThat(Message2009.fromJer(sent.toJer()).encode()).isEqualTo(sent.encode());
            assertThat(Message2009.fromXer(sent.toXer()).encode()).isEqualTo(sent.encode());
        });
    }

    @Test
    void payloadOfAnAlaCarteMessageHasTheTag158() {
        byte[] der = Message2009.of(new AlaCarte(Octets.fromHex("ABCD"), Octets.fromHex("")))
                .encode();

        assertThat(Octets.of(der)).hasToString("300B" + "800101" + "A106" + "9F811E02ABCD");
    }

    @Test
    void timKeepsItsCountNamesWordsAndPlace() {
        var path = GeographicalPath.builder().from(Samples.frame().regions().getFirst());
        TravelerInformation tim = Samples.tim(
                Samples.frame(), Samples.frame(path.name("the second").build()));

        Message2009 sent = Message2009.of(tim);
        var heard = (TravelerInformation) sent.message();

        assertThat(sent.toJer())
                .contains("\"direction\":\"0018\"")
                .contains("\"nodeList\":[\"F448FFEC\",\"0000FFEC\",\"0BB80014\"]");
        assertThat(heard)
                .usingRecursiveComparison()
                .ignoringFields("dataFrames.regions.anchor", "dataFrames.regions.description")
                .isEqualTo(tim);
        List<Position3D> points = points(heard.dataFrames().getFirst().regions().getFirst());
        assertThat(new Plane(Samples.ANCHOR).eastOf(points.getLast())).isCloseTo(600, within(0.06));
        assertThat(new Plane(Samples.ANCHOR).northOf(points.getLast())).isCloseTo(4, within(0.06));
    }

    @ParameterizedTest
    @CsvSource({"100, METER, 100", "800, METER, 800", "900, METER, 1000", "3, MILE, 4828.032"})
    void circleKeepsItsRadiusOrGrowsToTheNextThatThereIs(int radius, DistanceUnits units, double meters) {
        var heard = (TravelerInformation) Message2009.of(
                        timOf(new GeometricProjection(HeadingSlice.ALL, new Circle(Samples.ANCHOR, radius, units))))
                .message();

        var round = (GeometricProjection)
                heard.dataFrames().getFirst().regions().getFirst().description();
        assertThat(round.circle().radiusMeters()).isCloseTo(meters, within(0.001));
    }

    @Test
    void whatHasNoFormOf2009IsRefused() {
        TravelerInformation tooLong = timOf(OffsetSystem.ll(List.of(NodeLL.offset(0, 0), NodeLL.offset(0, 600_000))));

        assertThatThrownBy(() -> Message2009.of(tooLong))
                .hasMessage(
                        "dataFrames[0].regions[0].description: spans more than the 6,553 m that a path of 2009 can");
        assertThatThrownBy(() -> Message2009.of(Samples.bsm()))
                .isInstanceOf(J2735Exception.class)
                .hasMessageContaining("BasicSafetyMessage has no form of 2009");
    }

    @Test
    void yearThatNoCalendarHasIsShownButNotTranslated() {
        String jer = Message2009.of(Samples.tim()).toJer().replace("2026", "2000000000");

        assertThat(Message2009.fromJer(jer).toJer()).isEqualTo(jer);
        assertThatThrownBy(() -> Message2009.fromJer(jer).message())
                .hasMessage("dataFrames[0].startYear: 2000000000 is outside 0..9999");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3003 800102                       | msgID at bit 32: must be that of a TIM
            3008 800110 81837FFFFF            | packetID at bit 80: cut short: needs 8388607 octets
            3005 800110 A480                  | dataFrames at bit 48: has no definite length
            300A 800110 A405 3003 800109      | dataFrames[0].frameType at bit 88: 9 is not one of its values
            3005 800110 8900                  | at bit 40: has a field with the tag 9, which is unknown
            3005 800110 A100                  | packetID at bit 40: has the tag of another type
            3003 800110 00                    | at bit 40: 1 octets are left over
            3005 800105 A200                  | rsaMsg.msgCnt: is missing
            3014 80010B 810100 820100 A709 810100 82047FFFFFFF | positon.lat: 2147483647 is outside
            """)
    void badDerIsRefusedWithItsPlace(String hex, String message) {
        assertThatThrownBy(() -> Message2009.decode(HexFormat.of().parseHex(hex.replace(" ", "")))
                        .message())
                .isInstanceOf(J2735Exception.class)
                .hasMessageContaining(message);
    }

    @Test
    void everyVectorDecodesToItsJerAndEncodesToItsBytes() {
        assertThat(vectors().values()).hasSize(72).allSatisfy(vector -> {
            assertThat(Vector.JSON.readTree(
                            Message2009.decode(vector.bytes("der")).toJer()))
                    .as(vector.id())
                    .isEqualTo(vector.jer());
            assertThat(Message2009.fromJer(vector.jer().toString()).encode()).isEqualTo(vector.bytes("der"));
        });
    }

    @Test
    void alaCarteMessageWithOtherItemsIsRefused() {
        Set<String> read = vectors().keySet();

        assertThat(Vector.all().stream().filter(vector -> vector.has("der") && !read.contains(vector.id())))
                .hasSize(39)
                .allSatisfy(vector -> assertThatThrownBy(() -> Message2009.decode(vector.bytes("der")))
                        .hasMessageMatching("data at bit \\d+: has a field with the tag .*"));
    }

    @Test
    void xerSamplesAgree() {
        Map<String, Vector> vectors = vectors();

        assertThat(Vector.read("xer").stream().filter(sample -> vectors.containsKey(sample.id())))
                .hasSizeGreaterThan(21)
                .allSatisfy(sample -> {
                    byte[] der = vectors.get(sample.id()).bytes("der");
                    assertThat(Message2009.fromXer(sample.text("xer")).encode()).isEqualTo(der);
                    assertThat(Message2009.decode(der).toXer()).isEqualTo(sample.text("xer"));
                });
    }

    /** Its advisory region and its closed lane have anchors 248 m apart, and end at the same place. */
    @Test
    void regionsOfARealIncidentZoneLineUp() {
        var tim = (TravelerInformation)
                Message2009.decode(vectors().get("real-tim-2009-004").bytes("der"))
                        .message();

        Position3D advisoryEnd =
                points(tim.dataFrames().get(0).regions().getFirst()).getLast();
        Position3D laneEnd =
                points(tim.dataFrames().get(1).regions().getFirst()).getLast();
        assertThat(new Plane(advisoryEnd).eastOf(laneEnd)).isCloseTo(0, within(0.5));
        assertThat(new Plane(advisoryEnd).northOf(laneEnd)).isCloseTo(0, within(0.5));
        assertThat(Itis.words(tim.dataFrames().get(2).content().items()))
                .isEqualTo("mandatory speed limit in force mph:45");
        assertThat(J2735.decode(J2735.encode(tim)).value()).isEqualTo(tim);
    }

    /** All of 2009, but for the à la carte messages that hold more than a payload. */
    private static Map<String, Vector> vectors() {
        return Vector.all().stream()
                .filter(vector -> vector.has("der"))
                .filter(vector ->
                        Set.of("item7-87").containsAll(vector.jer().path("data").propertyNames()))
                .collect(Collectors.toMap(Vector::id, vector -> vector));
    }

    private static TravelerInformation timOf(RegionDescription shape) {
        return Samples.tim(Samples.frame(GeographicalPath.builder()
                .anchor(Samples.ANCHOR)
                .description(shape)
                .build()));
    }

    private static List<Position3D> points(GeographicalPath path) {
        var offsets = (NodeOffsets.LL) ((OffsetSystem) path.description()).offset();
        return ((NodeListLL.Nodes) offsets.nodes())
                .nodes().stream()
                        .map(node -> (NodeLatLon) node.delta())
                        .map(node -> new Position3D(node.lat(), node.lon()))
                        .toList();
    }
}
