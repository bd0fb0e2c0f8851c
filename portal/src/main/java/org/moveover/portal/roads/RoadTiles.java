package org.moveover.portal.roads;

import org.moveover.portal.problems.Refusal;
import org.moveover.zone.geo.Bounds;
import org.moveover.zone.json.Json;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The roads of one web-map tile, for the portal's own map to draw. No part of the public API. */
@RestController
class RoadTiles {
    private static final int MAX_ZOOM = 22;
    private static final int EXITS_FROM_ZOOM = 14;

    /** A tile here is 512 pixels wide, so it spans what a usual tile does one zoom farther out. */
    private static final int TILE_PIXELS = 512;

    private static final double EQUATOR_METERS = 40_075_017;
    private static final double WIDEST_ROAD_METERS = 30;

    private final RoadRepository roads;

    RoadTiles(RoadRepository roads) {
        this.roads = roads;
    }

    @GetMapping("/map/roads/{zoom}/{x}/{y}")
    ObjectNode tile(@PathVariable int zoom, @PathVariable int x, @PathVariable int y) {
        if (zoom < 1 || zoom > MAX_ZOOM) {
            throw Refusal.notFound("zoom", Integer.toString(zoom));
        }
        double across = Math.scalb(1.0, zoom - 1);
        double pixelMeters = EQUATOR_METERS / across / TILE_PIXELS;
        Bounds box = new Bounds(
                        x / across * 360 - 180,
                        latitude((y + 1) / across),
                        (x + 1) / across * 360 - 180,
                        latitude(y / across))
                .widened(WIDEST_ROAD_METERS + 4 * pixelMeters);
        ObjectNode tile = Json.object();
        ArrayNode lines = tile.putArray("roads");
        for (Road road : roads.roadsIn(box, zoom)) {
            ObjectNode line = lines.addObject()
                    .put("id", road.id())
                    .put("kind", Json.word(road.roadClass()))
                    .put("rank", road.roadClass().rank)
                    .put("name", road.name())
                    .put(
                            "route",
                            road.routes().stream()
                                    .findFirst()
                                    .map(PlaceNames::written)
                                    .orElse(""))
                    .put("lanes", road.lanes().totalLanes())
                    .put("oneWay", road.lanes().isOneWay())
                    .put("layer", road.layer());
            line.set(
                    "points",
                    Json.coordinates(road.line().simplified(pixelMeters / 4).points()));
        }
        ArrayNode exits = tile.putArray("exits");
        if (zoom >= EXITS_FROM_ZOOM) {
            roads.exitsIn(box)
                    .forEach(exit -> exits.addObject()
                            .put("number", exit.number())
                            .set("point", Json.coordinates(exit.position())));
        }
        return tile;
    }

    /** Of a height in the Web Mercator square, from 0 at its top to 1. */
    private static double latitude(double down) {
        return Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * down))));
    }
}
