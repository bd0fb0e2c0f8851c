package org.moveover.portal.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.portal.Engine;
import org.moveover.portal.OnBothDatabases;
import org.moveover.portal.TestMap;
import org.moveover.portal.TestPortal;
import org.moveover.portal.TestPortal.Answer;
import org.moveover.portal.audit.AuditEntry;
import org.moveover.portal.audit.AuditTrail;
import tools.jackson.databind.node.ObjectNode;

@OnBothDatabases
class ZoneRoutesTest {
    private static final String ZONES = "/api/v1/zones";

    private final TestPortal portal;
    private final TestMap map;

    ZoneRoutesTest(Engine engine) {
        portal = engine.portal();
        map = portal.load(TestMap.freeway());
    }

    @Test
    void shortFormBecomesAWholeZoneThatCanBePostedAgain() {
        Answer made =
                declare("\"heading\": 90, \"length\": 200, \"closedLanes\": [\"right-shoulder\", 3], \"speedMph\": 45");

        assertThat(made.status()).isEqualTo(201);
        assertThat(made.text("/properties/name")).isEqualTo("Incident · I-98 East");
        assertThat(made.json().at("/properties/closures").findValuesAsString("lane"))
                .containsExactly("3", "right-shoulder");
        assertThat(made.text("/properties/speedLimits/0/mph")).isEqualTo("45");
        assertThat(made.text("/properties/status") + made.text("/properties/revision"))
                .isEqualTo("active1");
        assertThat(portal.send("GET", made.header("Location"), "").json()).isEqualTo(made.json());

        Answer copy = portal.send("POST", ZONES, made.json());
        assertThat(copy.text("/id")).isNotEqualTo(made.text("/id"));
        assertThat(copy.json().get("properties")).isEqualTo(made.json().get("properties"));
    }

    @Test
    void ofSeveralChangesToOneRevisionExactlyOneWins() {
        Answer made = declare("\"closedLanes\": [1]");

        List<Integer> statuses = IntStream.range(0, 6)
                .parallel()
                .mapToObj(i ->
                        portal.send("PUT", made.header("Location"), made.json()).status())
                .toList();

        assertThat(statuses).containsOnlyOnce(200).containsOnly(200, 409);
        assertThat(portal.send("PUT", made.header("Location"), made.json()).text("/detail"))
                .isEqualTo("revision 1 is stale: First access (token) changed the zone, and it is at revision 2");
    }

    @Test
    void endingCanBeUndoneForFiveMinutesAndAllOfItIsAudited() {
        Answer made = declare("\"closedLanes\": [1], \"speedMph\": 45");
        String zone = made.header("Location");

        assertThat(portal.send("POST", zone + "/end", "").text("/properties/status"))
                .isEqualTo("ended");
        Answer again = portal.send("POST", zone + "/end", "");
        assertThat(again.text("/properties/revision")).isEqualTo("2");
        assertThat(portal.send("PUT", zone, again.json()).status()).isEqualTo(409);
        portal.pass(Duration.ofSeconds(299));
        assertThat(portal.send("POST", zone + "/undo-end", "").text("/properties/status"))
                .isEqualTo("active");
        portal.send("POST", zone + "/end", "");
        portal.pass(Duration.ofMinutes(5));
        assertThat(portal.send("POST", zone + "/undo-end", "").status()).isEqualTo(409);

        List<AuditEntry> log =
                portal.service(AuditTrail.class).about(made.text("/id")).reversed();
        assertThat(log)
                .map(AuditEntry::action)
                .containsExactly(
                        "declared an incident",
                        "ended an incident",
                        "undid the end of an incident",
                        "ended an incident");
        assertThat(log.getFirst().detail()).isEqualTo("Incident · I-98 East: lane 1 closed · 45 mph · 500 ft");
    }

    @Test
    void noLimitIsAboveThePostedOne() {
        ObjectNode zone = (ObjectNode) declare("\"speedMph\": 70").json();
        assertThat(zone.at("/properties/speedLimits/0/mph").asInt()).isEqualTo(65);

        zone.withObjectProperty("properties").put("postedSpeedMph", 55);
        assertThat(portal.send("POST", ZONES, zone).text("/detail"))
                .isEqualTo("speedLimits[0].mph: expected at most the posted speed, 55, not 65");
    }

    @Test
    void statusFollowsTheClock() {
        String id = declare("\"startsAt\": \"%s\", \"endsAt\": \"%s\""
                        .formatted(portal.now().plusSeconds(60), portal.now().plusSeconds(120)))
                .text("/id");

        for (String status : List.of("planned", "active", "ended")) {
            assertThat(portal.send("GET", ZONES + "/" + id, "").text("/properties/status"))
                    .isEqualTo(status);
            assertThat(idsAt(ZONES + "?status=" + status)).contains(id);
            assertThat(idsAt(ZONES + "?status=" + (status.equals("active") ? "ended" : "active")))
                    .doesNotContain(id);
            portal.pass(Duration.ofMinutes(1));
        }
    }

    @Test
    void pagesHoldEveryZoneOnce() {
        String[] declared =
                IntStream.range(0, 5).mapToObj(i -> declare("").text("/id")).toArray(String[]::new);

        assertThat(idsAt(ZONES + "?limit=2&other=a=b")).doesNotHaveDuplicates().endsWith(declared);
        assertThat(portal.send("GET", ZONES + "?limit=2", "").json().get("features"))
                .hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "closedLanes": [4]        | closedLanes[0] | the road has 3 there
            "closedLanes": [0]        | closedLanes[0] | the road has 3 there
            "closedLanes": ["median"] | closedLanes[0] | "left-shoulder"
            "closedLanes": 1          | closedLanes    | a list
            "speedMph": 450           | speedMph       | 5 to 100 mph
            "length": -1              | length         | 1 to 20000 metres
            "heading": "east"         | heading        | a number
            "heading": 0              | heading        | runs in that direction
            "endsAt": "tomorrow"      | endsAt         | a time with its offset
            """)
    void wrongValueIsNamedAndChangesNothing(String properties, String field, String cause) {
        List<String> before = idsAt(ZONES);

        Answer refusal = declare(properties);

        assertThat(refusal.status()).isEqualTo(422);
        assertThat(refusal.header("Content-Type")).startsWith("application/problem+json");
        assertThat(refusal.text("/field")).isEqualTo(field);
        assertThat(refusal.text("/detail")).contains(cause);
        assertThat(idsAt(ZONES)).isEqualTo(before);
    }

    @Test
    void otherFaultsHaveTheirOwnStatus() {
        ObjectNode unnumbered = (ObjectNode) declare("").json();
        unnumbered.withObjectProperty("properties").remove("revision");

        assertThat(portal.send("POST", ZONES, map.shortForm(0, 500, "")).status())
                .isEqualTo(422);
        assertThat(portal.send("POST", ZONES, "{\"type\":").status()).isEqualTo(400);
        assertThat(portal.send("POST", ZONES, " ".repeat((2 << 20) + 1)).status())
                .isEqualTo(413);
        assertThat(portal.send("GET", ZONES + "/none", "").text("/detail")).isEqualTo("there is no zone none");
        assertThat(portal.send("PUT", ZONES + "/" + unnumbered.get("id").asString(), unnumbered)
                        .text("/field"))
                .isEqualTo("revision");
        assertThat(portal.send("GET", ZONES + "?status=old", "").text("/field")).isEqualTo("status");
    }

    @Test
    void anyTextIsANameThatComesBackAsItWent() {
        String name = "<b>Crash</b> '; drop table zone; -- \\u0000 \\uD83D\\uDE92";

        Answer made = declare("\"name\": \"" + name + "\"");

        assertThat(portal.send("GET", made.header("Location"), "").text("/properties/name"))
                .isEqualTo("<b>Crash</b> '; drop table zone; -- \0 🚒");
    }

    private Answer declare(String properties) {
        return portal.send("POST", ZONES, map.shortForm(0, -15, properties));
    }

    private List<String> idsAt(String firstPage) {
        var ids = new ArrayList<String>();
        for (String page = firstPage; !page.isEmpty(); ) {
            Answer answer = portal.send("GET", page, "");
            answer.json().get("features").forEach(zone -> ids.add(zone.get("id").asString()));
            page = answer.header("Link").replaceFirst("<(.*)>; rel=\"next\"", "$1");
        }
        return ids;
    }
}
