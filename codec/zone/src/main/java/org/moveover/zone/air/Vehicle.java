package org.moveover.zone.air;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.J2735;
import org.moveover.j2735.bsm.BasicSafetyMessage;
import org.moveover.j2735.bsm.BrakeSystemStatus;
import org.moveover.j2735.bsm.BsmCoreData;
import org.moveover.j2735.bsm.VehicleSize;
import org.moveover.j2735.common.AccelerationSet4Way;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.common.TransmissionState;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.geo.Position;

/**
 * Any vehicle, as its basic safety message (BSM) gives it. What it calls unavailable is null.
 *
 * @param elevation metres above the WGS 84 ellipsoid
 * @param accuracy metres, for 95 % of its fixes
 * @param width metres; zero if unavailable
 */
public record Vehicle(
        TemporaryId id,
        @Nullable Millisecond millisecond,
        Position position,
        @Nullable Double elevation,
        Speed speed,
        @Nullable Double heading,
        @Nullable Double accuracy,
        double width)
        implements AirMessage {
    private static final int NO_STEERING_ANGLE = 127;

    /** The BSM of a vehicle of that width and length, in metres. The count is of the BSMs sent before it. */
    public static byte[] encode(TemporaryId id, Fix fix, double width, double length, int count) {
        Position3D point = Units.point(fix.position());
        return J2735.encode(new BasicSafetyMessage(BsmCoreData.builder()
                .msgCnt(Math.floorMod(count, Units.COUNTS))
                .id(id.octets())
                .secMark(Units.millisOfMinute(fix.time()))
                .lat(point.lat())
                .lon(point.lon())
                .elev(Units.elevationSteps(fix.elevation()))
                .accuracy(Units.ellipse(fix.accuracy()))
                .transmission(TransmissionState.UNAVAILABLE)
                .speed(Units.speedSteps(fix.speed()))
                .heading(Units.headingSteps(fix.heading()))
                .angle(NO_STEERING_ANGLE)
                .accelSet(AccelerationSet4Way.UNAVAILABLE)
                .brakes(BrakeSystemStatus.UNAVAILABLE)
                .size(new VehicleSize((int) Math.round(width * 100), (int) Math.round(length * 100)))
                .build()));
    }

    static Optional<Vehicle> read(BasicSafetyMessage bsm) {
        BsmCoreData core = bsm.coreData();
        return Units.position(core.lat(), core.lon())
                .map(position -> new Vehicle(
                        new TemporaryId(core.id().toInt()),
                        Millisecond.read(core.secMark()),
                        position,
                        Units.elevation(core.elev()),
                        Units.speed(core.speed()),
                        Units.heading(core.heading()),
                        Units.accuracy(core.accuracy()),
                        core.size().width() / 100.0));
    }
}
