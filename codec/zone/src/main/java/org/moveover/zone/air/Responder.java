package org.moveover.zone.air;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.J2735;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.common.DDateTime;
import org.moveover.j2735.common.FullPositionVector;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.common.TransmissionAndSpeed;
import org.moveover.j2735.common.TransmissionState;
import org.moveover.j2735.eva.EmergencyVehicleAlert;
import org.moveover.j2735.rsa.RoadSideAlert;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.geo.Position;

/**
 * A responder's vehicle, as its emergency vehicle alert (EVA) gives it.
 *
 * @param id {@link TemporaryId#NONE} if it sends none
 * @param elevation metres above the WGS 84 ellipsoid; null if it sends none
 * @param heading null if it sends none
 * @param accuracy metres, for 95 % of its fixes; null if it sends none
 */
public record Responder(
        TemporaryId id,
        Position position,
        @Nullable Double elevation,
        Speed speed,
        @Nullable Double heading,
        @Nullable Double accuracy)
        implements AirMessage {

    /** As others hear of a vehicle at that fix. */
    public static Responder at(TemporaryId id, Fix fix) {
        return new Responder(id, fix.position(), fix.elevation(), fix.speed(), fix.heading(), fix.accuracy());
    }

    /** The EVA of a vehicle at that fix. The count is of the EVAs sent before it. */
    public static byte[] encode(TemporaryId id, Fix fix, int count) {
        return at(id, fix).encode(fix.time(), count);
    }

    public byte[] encode(Instant time, int count) {
        Position3D point = Units.point(position);
        LocalDateTime utc = Units.utc(time);
        FullPositionVector vector = FullPositionVector.builder()
                .utcTime(new DDateTime(
                        utc.getYear(),
                        utc.getMonthValue(),
                        utc.getDayOfMonth(),
                        utc.getHour(),
                        utc.getMinute(),
                        Units.millisOfMinute(time),
                        null))
                .lon(point.lon())
                .lat(point.lat())
                .elevation(Units.elevationSteps(elevation))
                .heading(Units.headingSteps(heading))
                .speed(new TransmissionAndSpeed(TransmissionState.UNAVAILABLE, Units.speedSteps(speed)))
                .posAccuracy(accuracy == null ? null : Units.ellipse(accuracy))
                .build();
        return J2735.encode(EmergencyVehicleAlert.builder()
                .id(id.octets())
                .rsaMsg(RoadSideAlert.builder()
                        .msgCnt(Math.floorMod(count, Units.COUNTS))
                        .typeEvent(Phrases.EMERGENCY_VEHICLES_ON_ROADWAY)
                        .position(vector)
                        .build())
                .build());
    }

    static Optional<Responder> read(EmergencyVehicleAlert eva) {
        FullPositionVector vector = eva.rsaMsg().position();
        if (vector == null) {
            return Optional.empty();
        }
        Octets id = eva.id();
        TransmissionAndSpeed motion = vector.speed();
        return Units.position(vector.lat(), vector.lon())
                .map(position -> new Responder(
                        id == null ? TemporaryId.NONE : new TemporaryId(id.toInt()),
                        position,
                        Units.elevation(vector.elevation()),
                        motion == null ? Speed.ZERO : Units.speed(motion.speed()),
                        Units.heading(vector.heading()),
                        Units.accuracy(vector.posAccuracy())));
    }
}
