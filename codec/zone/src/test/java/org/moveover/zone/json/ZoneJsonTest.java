package org.moveover.zone.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.zone.BadInputException;
import org.moveover.zone.Closure;
import org.moveover.zone.Declaration;
import org.moveover.zone.Lane;
import org.moveover.zone.Zone;

class ZoneJsonTest {
    private static final String CRASH = """
            {"type": "Feature",
             "geometry": {"type": "LineString", "coordinates": [[-83.08, 39.95], [-83.05, 39.95]]},
             "properties": {"kind": "incident", "name": "Crash", "roadType": "freeway", "postedSpeedMph": 65,
               "lanes": 3, "laneWidth": 3.66, "mapAccuracy": 0.3, "start": 2000, "end": 2200,
               "laneChanges": [{"at": 900, "side": "right", "change": -1}],
               "closures": [{"lane": 3, "from": 2000, "to": 2200}, {"lane": "right-shoulder", "from": 2050, "to": 2100}],
               "speedLimits": [{"mph": 45, "from": 2010, "to": 2190}],
               "startsAt": "2026-05-04T09:55:00-04:00", "fromALaterRelease": true}}
            """;

    @Test
    void lanesIsTheCountAtTheStart() {
        Zone zone = ZoneJson.read(Json.parse(CRASH));

        assertThat(zone.lanes()).isEqualTo(3);
        assertThat(zone.road().lanesAt(0)).isEqualTo(4);
        assertThat(zone.closures()).extracting(Closure::lane).containsExactly(Lane.number(3), Lane.RIGHT_SHOULDER);
        assertThat(zone.startsAt()).isEqualTo("2026-05-04T13:55:00Z");
    }

    @Test
    void writingAndReadingLosesNothing() {
        var ended = new Declaration("a", 7, true, ZoneJson.read(Json.parse(CRASH)));

        String text = Json.write(ZoneJson.write(ended, Instant.EPOCH));

        assertThat(ZoneJson.readDeclaration(Json.parse(text))).isEqualTo(ended);
        assertThat(text).contains("\"start\":2000,");
    }

    @Test
    void fileWithoutAnIdGetsOneFromItsContent() {
        assertThat(idOf(CRASH)).isEqualTo(idOf(CRASH.replace(", ", ","))).isNotEqualTo(idOf(CRASH.replace("45", "35")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "lane": 3         | "lane": 4           | closures[0].lane: lane 4 does not exist: the road has 3 there
            "lane": 3         | "lane": "median"    | closures[0].lane: expected a number from 1
            "lanes": 3        | "lanes": 0          | lanes: expected 1 to 12, not 0
            "end": 2200       | "end": 9000         | end: 9000 is outside 0 to 2563.68 metres
            "end": 2200       | "end": 1e999        | end: expected a number
            "start": 2000     | "begin": 2000       | start: is missing; expected a number
            "from": 2010      | "from": 10          | speedLimits[0].from: 10 is outside 2000 to 2200 metres
            "to": 2100        | "to": 2020          | closures[1].to: 2020 must be at least 1 metre beyond 2050
            "freeway"         | "motorway"          | roadType: expected freeway or rural or
            09:55:00-04:00    | 09:55:00            | startsAt: expected a time with its offset
            [-83.05, 39.95]   | [-83.08, 39.95]     | geometry.coordinates: expected at least two different positions
            [-83.05, 39.95]   | [39.95, -83.05]     | geometry.coordinates: expected positions with longitude first
            "change": -1      | "change": 3         | laneChanges: 0 is outside 1 to 12 lanes
            true}}            | true}               | not JSON at line
            """)
    void badInputNamesTheFieldAndTheCause(String good, String bad, String message) {
        assertThatThrownBy(() -> ZoneJson.read(Json.parse(CRASH.replace(good, bad))))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    private static String idOf(String text) {
        return ZoneJson.readDeclaration(Json.parse(text)).id();
    }
}
