package org.moveover.zone.air;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.moveover.j2735.J2735;
import org.moveover.j2735.tim.TravelerInformation;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Closure;
import org.moveover.zone.Declaration;
import org.moveover.zone.Lane;
import org.moveover.zone.LaneChange;
import org.moveover.zone.RoadType;
import org.moveover.zone.Speed;
import org.moveover.zone.SpeedLimit;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;

/** Zones for the tests of this package. */
final class Zones {
    static final Instant NOW = Instant.parse("2026-05-04T14:00:00Z");
    static final Stretch SCENE = new Stretch(2000, 2200);
    static final Line STRAIGHT = line(2500, along -> 90);

    /** It needs several messages. */
    static final Line WINDING = line(2500, along -> 90 + 60 * Math.sin(along / 40));

    private Zones() {}

    static Line line(double length, DoubleUnaryOperator heading) {
        var points = new ArrayList<>(List.of(new Position(-83.08, 39.95)));
        for (int along = 0; along < length; along += 5) {
            points.add(points.getLast().moved(heading.applyAsDouble(along), 5));
        }
        return new Line(points);
    }

    static Carriageway freeway(Line line, double mapAccuracy, LaneChange... changes) {
        return new Carriageway(line, RoadType.FREEWAY, Speed.mph(65), 3, List.of(changes), 3.66, mapAccuracy);
    }

    static Zone crash(Carriageway road, Lane... closed) {
        return Zone.incident(road, SCENE)
                .withClosures(List.of(closed).stream()
                        .map(lane -> new Closure(lane, SCENE))
                        .toList())
                .withSpeedLimits(List.of(new SpeedLimit(Speed.mph(45), SCENE)));
    }

    static Zone crash(Line line) {
        return crash(freeway(line, 0.3), Lane.number(3));
    }

    static List<byte[]> active(Zone zone, int revision, Instant now) {
        return new ZoneTims(new Declaration("crash", revision, false, zone)).encode(now);
    }

    static List<byte[]> ended(Zone zone, int revision, Instant now) {
        return new ZoneTims(new Declaration("crash", revision, true, zone)).encode(now);
    }

    static TravelerInformation tim(byte[] frame) {
        return (TravelerInformation) J2735.decode(frame).value();
    }
}
