package org.moveover.gateway;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.moveover.safety.Post;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Closure;
import org.moveover.zone.Declaration;
import org.moveover.zone.Lane;
import org.moveover.zone.RoadType;
import org.moveover.zone.Speed;
import org.moveover.zone.SpeedLimit;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.ZoneKey;
import org.moveover.zone.air.ZoneTims;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.DesiredState;

/** Runs the urgent paths once with nobody listening, so that the first real threat does not wait for classes to load. */
final class Rehearsal {
    private Rehearsal() {}

    static void run() {
        soundAlarm();
        encodeZone();
    }

    private static void soundAlarm() {
        var id = new TemporaryId(1);
        var threat =
                new Threat(id, Threat.Level.IMMINENT, Threat.Cause.LANE, ZoneKey.NONE, id, Speed.ZERO, Duration.ZERO);
        var guard = new Guard(id, level -> {});
        guard.standAt(new Post(Set.of(ZoneKey.NONE), Set.of()), true, Instant.EPOCH);
        AirMessage.read(threat.encode(Instant.EPOCH)).ifPresent(heard -> guard.hear(heard, Instant.EPOCH));
    }

    private static void encodeZone() {
        Line line = Line.of(new Position(0, 0), new Position(0.01, 0));
        var road = new Carriageway(line, RoadType.RURAL, Speed.mph(55), 2, List.of(), Carriageway.USUAL_LANE_WIDTH, 1);
        var extent = new Stretch(900, 1000);
        Zone zone = Zone.incident(road, extent)
                .withClosures(List.of(new Closure(Lane.number(1), extent)))
                .withSpeedLimits(List.of(new SpeedLimit(Speed.mph(35), extent)));
        byte[] payload = new DesiredState(1, List.of(new Declaration("", 1, false, zone))).toPayload(Instant.EPOCH);
        new ZoneTims(DesiredState.parse(payload).zones().getFirst()).encode(Instant.EPOCH);
    }
}
