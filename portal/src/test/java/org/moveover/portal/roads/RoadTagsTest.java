package org.moveover.portal.roads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoadTagsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            highway=motorway,lanes=3                               | 3 | 3 | 0
            highway=motorway                                       | 2 | 2 | 0
            highway=motorway,oneway=no,lanes=4                     | 4 | 2 | 2
            highway=motorway,oneway=reversible,lanes=2             | 2 | 2 | 2
            highway=motorway_link                                  | 1 | 1 | 0
            highway=motorway,lanes=3;4                             | 4 | 4 | 0
            highway=motorway,lanes=many                            | 2 | 2 | 0
            highway=primary                                        | 2 | 1 | 1
            highway=primary,lanes=5                                | 5 | 2 | 2
            highway=primary,lanes=3,lanes:forward=2                | 3 | 2 | 1
            highway=primary,lanes=3,lanes:backward=2               | 3 | 1 | 2
            highway=primary,lanes=4,lanes:forward=2,lanes:both_ways=1 | 4 | 2 | 1
            highway=residential,lanes=1                            | 1 | 1 | 1
            highway=tertiary,junction=roundabout                   | 1 | 1 | 0
            """)
    void lanes(String tags, int total, int forward, int backward) {
        assertThat(parse(tags).traits().orElseThrow().lanes()).isEqualTo(new CrossSection(total, forward, backward));
    }

    @ParameterizedTest
    @CsvSource({"55 mph, 55", "55mph, 55", "70 MPH, 70", "89, 55", "113 km/h, 70", "55 mph;60 mph, 60", "none, 65"})
    void speedIsKilometresAnHourUnlessItSaysOtherwise(String written, int mph) {
        assertThat(parse("highway=motorway,maxspeed=" + written)
                        .traits()
                        .orElseThrow()
                        .speedMph())
                .isEqualTo(mph);
    }

    @ParameterizedTest
    @CsvSource({"I 70, I 70", "I-70, I 70", "i70, I 70", "I 84; US-30, I 84;US 30", "Outer Loop, Outer Loop"})
    void routesHaveOneSpelling(String written, String routes) {
        assertThat(parse("highway=motorway,ref=" + written)
                        .traits()
                        .orElseThrow()
                        .routes())
                .isEqualTo(routes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"highway=footway", "highway=proposed", "highway=service,service=driveway", "railway=rail"})
    void waysWithoutTrafficAreNoRoads(String tags) {
        assertThat(parse(tags).traits()).isEmpty();
    }

    private static RoadTags parse(String tags) {
        var map = new HashMap<String, String>();
        for (String tag : tags.split(",", -1)) {
            map.put(tag.substring(0, tag.indexOf('=')), tag.substring(tag.indexOf('=') + 1));
        }
        return new RoadTags(map);
    }
}
