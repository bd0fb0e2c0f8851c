package org.moveover.zone.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.bsm.BasicSafetyMessage;
import org.moveover.j2735.bsm.BsmCoreData;
import org.moveover.j2735.bsm.VehicleSafetyExtensions;
import org.moveover.j2735.camp.RoadsideSafetyMessage;
import org.moveover.j2735.common.FullPositionVector;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.common.PathHistory;
import org.moveover.j2735.common.PathHistoryPoint;
import org.moveover.j2735.element.Heading;
import org.moveover.j2735.element.OffsetLLB18;
import org.moveover.j2735.eva.EmergencyVehicleAlert;
import org.moveover.j2735.itis.Itis;
import org.moveover.j2735.map.MapData;
import org.moveover.j2735.psm.PersonalSafetyMessage;
import org.moveover.j2735.rsa.RoadSideAlert;
import org.moveover.j2735.rsm.RoadSafetyMessage;
import org.moveover.j2735.rtcm.RtcmCorrections;
import org.moveover.j2735.tim.GeographicalPath;
import org.moveover.j2735.tim.RoadSignId;
import org.moveover.j2735.tim.TravelerDataFrame;
import org.moveover.j2735.tim.TravelerInformation;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Json;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Draws a message. One without geometry, such as a SPaT, leaves the sketch empty. */
final class MessageShapes {
    private static final double SECTOR_DEGREES = 22.5;

    private final Sketch sketch = new Sketch();

    private MessageShapes() {}

    static ObjectNode geoJson(Message message) {
        var shapes = new MessageShapes();
        shapes.draw(message);
        return shapes.sketch.geoJson();
    }

    private void draw(Message message) {
        switch (message) {
            case TravelerInformation tim -> {
                for (int i = 0; i < tim.dataFrames().size(); i++) {
                    frame(i, tim.dataFrames().get(i));
                }
            }
            case BasicSafetyMessage bsm -> vehicle(bsm);
            case PersonalSafetyMessage psm -> {
                sender(Places.of(psm.position()), psm.heading());
                trail(Places.of(psm.position()), psm.pathHistory());
            }
            case EmergencyVehicleAlert eva -> sender(eva.rsaMsg().position());
            case RoadSideAlert rsa -> sender(rsa.position());
            case RtcmCorrections rtcm -> sender(rtcm.anchorPoint());
            case MapData map -> new MapShapes(sketch).draw(map);
            case RoadSafetyMessage rsm -> new RsmShapes(sketch).draw(rsm);
            case RoadsideSafetyMessage draft -> new DraftRsmShapes(sketch).draw(draft);
            default -> {}
        }
    }

    private void frame(int index, TravelerDataFrame frame) {
        String words = Itis.words(frame.content().items());
        if (frame.msgId() instanceof RoadSignId sign) {
            sketch.draw(
                    "sign",
                    Places.of(sign.position()).map(Figure::at),
                    properties -> properties.put("frame", index).put("label", words));
        }
        for (GeographicalPath path : frame.regions()) {
            Region.of(path)
                    .ifPresent(region -> sketch.draw(
                            "region",
                            Optional.of(region.figure()),
                            properties -> properties
                                    .put("frame", index)
                                    .put("label", words)
                                    .put("directionality", Json.word(region.directionality()))
                                    .set("headings", ranges(region.headings()))));
        }
    }

    /** Runs of sectors, as pairs of degrees. */
    private static ArrayNode ranges(HeadingSlice headings) {
        ArrayNode ranges = Json.array();
        for (double from = 0; from < 360; from += SECTOR_DEGREES) {
            double to = from;
            while (to < 360 && headings.contains(to)) {
                to += SECTOR_DEGREES;
            }
            if (to > from) {
                ranges.addArray().add(Json.rounded(from, 1)).add(Json.rounded(to, 1));
                from = to;
            }
        }
        return ranges;
    }

    private void vehicle(BasicSafetyMessage bsm) {
        BsmCoreData core = bsm.coreData();
        Optional<Position> position = Places.of(core.lat(), core.lon());
        sender(position, core.heading());
        bsm.partII(VehicleSafetyExtensions.class).ifPresent(safety -> trail(position, safety.pathHistory()));
    }

    private void sender(@Nullable FullPositionVector vector) {
        if (vector != null) {
            sender(Places.of(vector.lat(), vector.lon()), vector.heading());
        }
    }

    private void sender(Optional<Position> position, @Nullable Integer heading) {
        sketch.draw("position", position.map(Figure::at), properties -> {
            if (heading != null && heading != Heading.UNAVAILABLE) {
                properties.put("heading", Json.rounded(heading * 360.0 / Heading.UNAVAILABLE, 4));
            }
        });
    }

    /** Real vehicles send each offset as the present position minus the earlier one. */
    private void trail(Optional<Position> present, @Nullable PathHistory history) {
        if (history == null) {
            return;
        }
        FullPositionVector initial = history.initialPosition();
        (initial == null ? present : Places.of(initial.lat(), initial.lon())).ifPresent(origin -> {
            var points = new ArrayList<>(List.of(origin));
            for (PathHistoryPoint crumb : history.crumbData()) {
                if (crumb.latOffset() != OffsetLLB18.UNAVAILABLE && crumb.lonOffset() != OffsetLLB18.UNAVAILABLE) {
                    Places.shifted(origin, -crumb.latOffset(), -crumb.lonOffset())
                            .ifPresent(points::add);
                }
            }
            sketch.draw("path-history", Figure.along(points.reversed(), 0));
        });
    }
}
