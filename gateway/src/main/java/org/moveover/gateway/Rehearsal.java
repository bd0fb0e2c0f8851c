package org.moveover.gateway;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.moveover.safety.Clocks;
import org.moveover.safety.Post;
import org.moveover.safety.Vantage;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Closure;
import org.moveover.zone.Declaration;
import org.moveover.zone.Fix;
import org.moveover.zone.Lane;
import org.moveover.zone.RoadType;
import org.moveover.zone.Speed;
import org.moveover.zone.SpeedLimit;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.Vehicle;
import org.moveover.zone.air.ZoneKey;
import org.moveover.zone.air.ZoneTims;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.DesiredState;

/** Runs the urgent paths once with nobody listening, so that the first real threat does not wait for classes to load. */
final class Rehearsal {
    private Rehearsal() {}

    static void run() {
        Line line = Line.of(new Position(0, 0), new Position(0.01, 0));
        var road = new Carriageway(line, RoadType.RURAL, Speed.mph(55), 2, List.of(), Carriageway.USUAL_LANE_WIDTH, 1);
        var extent = new Stretch(900, 1000);
        Zone zone = Zone.incident(road, extent)
                .withClosures(List.of(new Closure(Lane.number(1), extent)))
                .withSpeedLimits(List.of(new SpeedLimit(Speed.mph(35), extent)));
        var scene = new Declaration("", 1, false, zone);
        soundAlarm(scene);
        encodeZone(scene);
    }

    /** A car runs into the closed lane, and at last says so itself. */
    private static void soundAlarm(Declaration scene) {
        var self = new TemporaryId(1);
        var car = new TemporaryId(2);
        Line lane = scene.zone().road().middleOfTrack(1, new Stretch(0, 1000));
        Fix parked = Fix.standing(Instant.EPOCH, lane.pointAt(900), 1);
        var post = new Post(Set.of(ZoneKey.of(scene.id())), Set.of());
        var guard = new Guard(self, level -> {});
        for (int second = 0; second < 30; second++) {
            Instant now = Instant.ofEpochSecond(second);
            var fix = new Fix(now, lane.pointAt(30 * second), null, new Speed(30), 90.0, 1);
            guard.standAt(new Vantage(post, parked, List.of(scene), true, Clocks.STEADY), now);
            hear(guard, Vehicle.encode(car, fix, 2, 5, second), now);
        }
        Instant end = Instant.ofEpochSecond(30);
        var threat = new Threat(
                car, Threat.Level.IMMINENT, Threat.Cause.LANE, ZoneKey.NONE, self, Speed.ZERO, Duration.ZERO);
        hear(guard, threat.encode(end), end);
    }

    private static void hear(Guard guard, byte[] frame, Instant now) {
        AirMessage.read(frame).ifPresent(message -> guard.hear(message, now));
    }

    private static void encodeZone(Declaration scene) {
        byte[] payload = new DesiredState(1, List.of(scene)).toPayload(Instant.EPOCH);
        new ZoneTims(DesiredState.parse(payload).zones().getFirst()).encode(Instant.EPOCH);
    }
}
