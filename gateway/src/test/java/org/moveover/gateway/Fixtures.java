package org.moveover.gateway;

import java.util.ArrayList;
import java.util.List;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Closure;
import org.moveover.zone.Declaration;
import org.moveover.zone.Lane;
import org.moveover.zone.RoadType;
import org.moveover.zone.Speed;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.ZoneKey;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.DesiredState;

/** A crash on a freeway, for the tests of this package. */
final class Fixtures {
    static final Zone CRASH = crash(0);

    /** It needs several messages. */
    static final Zone WINDING_CRASH = crash(60);

    /** In lane 3, a little past the start. */
    static final Position ON_SCENE = new Position(-83.0564, 39.94997);

    static final TemporaryId CAR = new TemporaryId(0xCA5);

    private Fixtures() {}

    static Declaration active(String id, int revision, Zone zone) {
        return new Declaration(id, revision, false, zone);
    }

    static Declaration ended(String id, int revision) {
        return new Declaration(id, revision, true, CRASH);
    }

    static DesiredState state(long version, Declaration... zones) {
        return new DesiredState(version, List.of(zones));
    }

    static Threat threat(Threat.Level level) {
        return new Threat(CAR, level, Threat.Cause.LANE, ZoneKey.of("a"), TemporaryId.NONE, Speed.ZERO, null);
    }

    private static Zone crash(double swing) {
        var points = new ArrayList<>(List.of(new Position(-83.08, 39.95)));
        for (int along = 0; along < 2300; along += 10) {
            points.add(points.getLast().moved(90 + swing * Math.sin(along / 40.0), 10));
        }
        var scene = new Stretch(2000, 2200);
        return Zone.incident(
                        new Carriageway(new Line(points), RoadType.FREEWAY, Speed.mph(65), 3, List.of(), 3.66, 0.3),
                        scene)
                .withClosures(List.of(new Closure(Lane.number(3), scene)));
    }
}
