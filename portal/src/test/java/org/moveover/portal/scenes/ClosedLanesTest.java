package org.moveover.portal.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.portal.zones.IncidentDraft;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Closure;
import org.moveover.zone.Lane;
import org.moveover.zone.RoadType;
import org.moveover.zone.Speed;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

class ClosedLanesTest {
    @ParameterizedTest(name = "{0} onto {1}")
    @CsvSource({
        "..x, ...., ...x",
        "xx., ...., xx..",
        ".xx, ...., ..xx",
        "xx, ..., xxx",
        ".x.., ..., .x.",
        "..xx, ., x",
        "..x, x.., x.x"
    })
    void closuresKeepToTheirSideOfTheRoad(String crew, String incident, String merged) {
        var draft = new IncidentDraft(new ClosedLanes(zone(crew)).addTo(zone(incident)));

        assertThat(IntStream.rangeClosed(1, incident.length())
                        .mapToObj(lane -> draft.isClosed(Lane.number(lane)) ? "x" : ".")
                        .collect(Collectors.joining()))
                .isEqualTo(merged);
    }

    private static Zone zone(String lanes) {
        Line line = Line.of(new Position(0, 0), new Position(0.01, 0));
        var extent = new Stretch(900, 1000);
        return Zone.incident(
                        new Carriageway(line, RoadType.RURAL, Speed.mph(55), lanes.length(), List.of(), 3.66, 1),
                        extent)
                .withClosures(IntStream.range(0, lanes.length())
                        .filter(i -> lanes.charAt(i) == 'x')
                        .mapToObj(i -> new Closure(Lane.number(i + 1), extent))
                        .toList());
    }
}
