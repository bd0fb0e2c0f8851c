package org.moveover.zone.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.moveover.j2735.J2735;
import org.moveover.zone.BadInputException;
import org.moveover.zone.geo.Displacement;
import org.moveover.zone.geo.Position;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class InspectionTest {
    private static final Position ORIGIN = new Position(-83.05, 39.95);

    /** CAMP's tool rounds each offset by itself, which adds up to as much as 1.2e-5 degree along a lane. */
    private static final double TOOL_ROUNDING_METERS = 1.3;

    private static final String HERE = "{\"lat\": 399500000, \"long\": -830500000}";

    @Test
    void circleOfATimIsDrawnWithItsWordsAndHeadings() {
        JsonNode feature = features("""
                {"messageId": 31, "value": {"msgCnt": 1, "dataFrames": [{
                  "doNotUse1": 0, "frameType": "advisory", "msgId": {"furtherInfoID": "0000"},
                  "startTime": 0, "durationTime": 10, "priority": 5, "doNotUse2": 0, "doNotUse3": 0, "doNotUse4": 0,
                  "regions": [{"description": {"geometry": {
                    "direction": "1801", "circle": {"center": %s, "radius": 500, "units": "meter"}}}}],
                  "content": {"advisory": [{"item": {"itis": 5378}}, {"item": {"itis": 7169}}]}}]}}""".formatted(HERE)).getFirst();

        assertThat(feature.get("properties")).hasToString("""
                {"role":"region","frame":0,"label":"fog, drive carefully","directionality":"unavailable",\
                "headings":[[67.5,112.5],[337.5,360]],"radius":500}""");
        List<Position> ring = positions(feature);
        assertThat(ring)
                .allSatisfy(corner -> assertThat(ORIGIN.metersTo(corner)).isCloseTo(500, within(0.01)));
        assertThat(ring.getLast()).isEqualTo(ring.getFirst());
        assertThat(ORIGIN.headingTo(ring.get(1))).as("anticlockwise").isGreaterThan(270);
    }

    @Test
    void computedLaneOfAMapIsAShiftedAndTurnedCopy() {
        String attributes = """
                "laneAttributes": {"directionalUse": "80", "sharedWith": "0000", "laneType": {"crosswalk": "0000"}}""";
        List<JsonNode> features = features("""
                {"messageId": 18, "value": {"msgIssueRevision": 1, "intersections": [{
                  "id": {"id": 1}, "revision": 1, "refPoint": %s, "laneWidth": 350, "laneSet": [
                    {"laneID": 1, %s, "nodeList": {"nodes": [
                      {"delta": {"node-XY6": {"x": 0, "y": 1000}}}, {"delta": {"node-XY6": {"x": 0, "y": 5000}}}]}},
                    {"laneID": 2, %s, "nodeList": {"computed": {
                      "referenceLaneId": 1, "offsetXaxis": {"small": 350}, "offsetYaxis": {"small": 0},
                      "rotateXY": 7200, "scaleYaxis": 1000}}}]}]}}""".formatted(HERE, attributes, attributes));

        assertThat(features.stream().map(InspectionTest::metersEastAndNorth))
                .containsExactly("0.0 0.0", "0.0 10.0, 0.0 60.0", "3.5 10.0, 78.5 10.0");
    }

    @Test
    void trailLiesBehindItsSender() {
        List<JsonNode> features = features("""
                {"messageId": 32, "value": {"basicType": "aPEDESTRIAN", "secMark": 0, "msgCnt": 0, "id": "00000001",
                  "position": %s, "accuracy": {"semiMajor": 0, "semiMinor": 0, "orientation": 0},
                  "speed": 50, "heading": 0, "pathHistory": {"crumbData": [
                    {"latOffset": 900, "lonOffset": 0, "elevationOffset": 0, "timeOffset": 1},
                    {"latOffset": -131072, "lonOffset": 0, "elevationOffset": 0, "timeOffset": 2},
                    {"latOffset": 1800, "lonOffset": 0, "elevationOffset": 0, "timeOffset": 3}]}}}""".formatted(HERE));

        assertThat(features.stream().map(InspectionTest::metersEastAndNorth))
                .containsExactly("0.0 0.0", "0.0 -20.0, 0.0 -10.0, 0.0 0.0");
    }

    @Test
    void whatIsNoMessageIsRefusedWithItsCause() {
        assertThatThrownBy(() -> Inspection.of("001"))
                .isInstanceOf(BadInputException.class)
                .hasMessage("not hex: it has an odd number of digits, 3");
        assertThatThrownBy(() -> Inspection.of("0382"))
                .isInstanceOf(BadInputException.class)
                .hasMessage("envelope.content at bit 8: is encrypted");
    }

    @Test
    void offsetsOfARealDraftRsmLeadToThePositionsThatItWasBuiltFrom() throws IOException {
        String hex = HexFormat.of().formatHex(Files.readAllBytes(shared("data/paths/prairie-center/run1-rsm.uper")));
        List<JsonNode> absolute = featuresOf(HexFormat.of()
                .formatHex(J2735.encode(
                        J2735.fromXer(Files.readString(shared("data/paths/prairie-center/run1-rsm.xml"))))));

        List<Position> expected =
                absolute.stream().flatMap(it -> positions(it).stream()).toList();
        assertThat(featuresOf(hex).stream().flatMap(it -> positions(it).stream()))
                .hasSizeGreaterThan(20)
                .zipSatisfy(
                        expected,
                        (drawn, source) -> assertThat(drawn.metersTo(source)).isLessThan(TOOL_ROUNDING_METERS));
    }

    @Test
    void everyVectorIsDrawnOnEarth() throws IOException {
        var json = new JsonMapper();
        List<JsonNode> features = Stream.concat(
                        Files.readAllLines(shared("j2735/vectors/real.jsonl")).stream(),
                        Files.readAllLines(shared("j2735/vectors/generated.jsonl")).stream())
                .map(json::readTree)
                .filter(vector -> !vector.get("type").asString().equals("ACM"))
                .flatMap(vector ->
                        featuresOf(vector.get(vector.has("oer") ? "oer" : vector.has("der") ? "der" : "uper")
                                        .asString())
                                .stream())
                .toList();

        assertThat(features)
                .hasSizeGreaterThan(2000)
                .allSatisfy(feature -> assertThat(positions(feature)).isNotEmpty());
    }

    private static Path shared(String name) {
        Path file = Path.of(System.getProperty("moveover.shared", "absent"), name);
        assumeTrue(Files.exists(file), "needs " + file);
        return file;
    }

    private static List<JsonNode> features(String jer) {
        return featuresOf(HexFormat.of().formatHex(J2735.encode(J2735.fromJer(jer))));
    }

    private static List<JsonNode> featuresOf(String hex) {
        return Inspection.of(hex).geoJson().get("features").valueStream().toList();
    }

    private static List<Position> positions(JsonNode feature) {
        return flattened(feature.at("/geometry/coordinates")).toList();
    }

    private static Stream<Position> flattened(JsonNode coordinates) {
        return coordinates.get(0).isNumber()
                ? Stream.of(new Position(
                        coordinates.get(0).asDouble(), coordinates.get(1).asDouble()))
                : coordinates.valueStream().flatMap(InspectionTest::flattened);
    }

    private static String metersEastAndNorth(JsonNode feature) {
        return String.join(
                ", ",
                positions(feature).stream()
                        .map(position -> Displacement.between(ORIGIN, position))
                        .map(it -> Math.round(it.east() * 10) / 10.0 + " " + Math.round(it.north() * 10) / 10.0)
                        .toList());
    }
}
