package org.moveover.portal.roads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.moveover.portal.TestPortal.COMMANDER;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.moveover.portal.Engine;
import org.moveover.portal.OnBothDatabases;
import org.moveover.portal.TestMap;
import org.moveover.portal.TestPortal;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Role;
import org.moveover.portal.roads.osm.OsmFile;
import org.moveover.zone.BadInputException;
import org.moveover.zone.geo.Bounds;

@OnBothDatabases
class RoadsTest {
    private final TestPortal portal;
    private final Roads roads;
    private final RoadNetwork network;
    private final AtomicReference<String> query = new AtomicReference<>();

    RoadsTest(Engine engine) {
        portal = engine.portal();
        roads = portal.service(Roads.class);
        network = portal.service(RoadNetwork.class);
    }

    @Test
    void newerFileReplacesItsRoadsAndReportsProgress() {
        TestMap map = portal.load(TestMap.freeway());
        var progress = new ArrayList<Double>();

        roads.load(COMMANDER, file(map.xml().replace("v='3'", "v='4'")), progress::add);

        assertThat(roadsAround(map)).hasSize(2);
        assertThat(network.place(map.tap(0, -15), 150).road().firstLanes()).isEqualTo(4);
        assertThat(progress).isSorted().endsWith(1.0);
    }

    @Test
    void fileThatBreaksOffChangesNothing() {
        var map = new TestMap();
        for (int i = 0; i < 1200; i++) {
            map.way("highway=residential", i, 0, i, 100);
        }
        int sources = roads.sources().size();

        assertThatThrownBy(() -> roads.load(COMMANDER, file(map.xml().replace("</osm>", "")), share -> {}))
                .hasMessageStartingWith("cannot read county.osm: its XML is broken");
        assertThat(roadsAround(map)).isEmpty();
        assertThat(roads.sources()).hasSize(sources);
    }

    @Test
    void fileWithoutRoadsSaysSo() {
        OsmFile paths = file(new TestMap().way("highway=footway", 0, 0, 100, 0).xml());

        assertThatThrownBy(() -> roads.load(COMMANDER, paths, share -> {}))
                .hasMessage("cannot read county.osm: it holds no roads");
    }

    @Test
    void viewIsLoadedFromOverpassWithRoomForAnApproach() {
        TestMap map = TestMap.freeway();
        answer(200, map.xml());

        roads.loadView(COMMANDER, Bounds.around(map.at(0, 0), 500), share -> {});

        assertThat(query.get()).contains("way[highway~").contains("(43.972", ",44.027");
        assertThat(roadsAround(map)).hasSize(2);
    }

    @Test
    void overpassThatFailsIsNamed() {
        Bounds view = Bounds.around(new TestMap().at(0, 0), 500);

        answer(429, "slow down");
        assertThatThrownBy(() -> roads.loadView(COMMANDER, view, share -> {}))
                .hasMessage("the Overpass server at 127.0.0.1 is busy; try again soon");
        answer(200, "<html>Sign in to this network</html>");
        assertThatThrownBy(() -> roads.loadView(COMMANDER, view, share -> {}))
                .hasMessageContaining("not OpenStreetMap's");
        assertThatThrownBy(() -> roads.loadView(COMMANDER, view.widened(30_000), share -> {}))
                .hasMessageContaining("zoom in");
    }

    @Test
    void drawnRoadJoinsTheMappedOneAndIsTooRoughForLanes() {
        TestMap map = portal.load(new TestMap().way("highway=primary,name=Old Road", -2000, 0, 0, 0));
        var drawing = new Drawing("Bypass", RoadClass.PRIMARY, 1, false, 45, List.of(map.at(8, 6), map.at(600, 100)));

        RoadSource drawn = roads.draw(COMMANDER, drawing);
        Placement place = network.place(map.tap(120, 18, 80), 100);

        assertThat(place.roadName()).isEqualTo("Bypass eastbound");
        assertThat(place.road().line().metersTo(map.at(-300, -1.83))).isLessThan(0.1);
        assertThat(place.road().isLaneClass()).isFalse();
        assertThat(network.place(map.tap(-100, 2, 270), 100).road().isLaneClass())
                .as("with a drawn approach")
                .isFalse();

        roads.erase(COMMANDER, drawn.id());
        assertThatThrownBy(() -> network.place(map.tap(300, 50), 100)).isInstanceOf(BadInputException.class);
    }

    @Test
    void viewerMayNotTouchTheRoads() {
        var viewer = new Actor("a-viewer", Role.VIEWER);
        TestMap map = TestMap.freeway();
        var drawing = new Drawing("Bypass", RoadClass.PRIMARY, 1, false, 45, List.of(map.at(0, 0), map.at(600, 0)));
        String refusal = "the role viewer may not load or draw roads";

        assertThatThrownBy(() -> roads.load(viewer, file(map.xml()), share -> {}))
                .hasMessage(refusal);
        assertThatThrownBy(() -> roads.loadView(viewer, Bounds.around(map.at(0, 0), 9), share -> {}))
                .hasMessage(refusal);
        assertThatThrownBy(() -> roads.draw(viewer, drawing)).hasMessage(refusal);
        assertThatThrownBy(() -> roads.erase(viewer, "drawn/1")).hasMessage(refusal);
    }

    private OsmFile file(String xml) {
        return new OsmFile(portal.file(xml), "county.osm");
    }

    private List<Road> roadsAround(TestMap map) {
        return portal.service(RoadRepository.class)
                .roadsIn(Bounds.around(map.at(0, 0), 3000), RoadRepository.ALL_ZOOMS);
    }

    private void answer(int status, String body) {
        portal.letOverpassAnswer(exchange -> {
            try (exchange) {
                query.set(URLDecoder.decode(new String(exchange.getRequestBody().readAllBytes(), UTF_8), UTF_8));
                exchange.sendResponseHeaders(status, 0);
                exchange.getResponseBody().write(body.getBytes(UTF_8));
            }
        });
    }
}
