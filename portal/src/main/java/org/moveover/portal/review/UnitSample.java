package org.moveover.portal.review;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveover.portal.zones.Coverage.State;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.DeviceRole;

/** A gateway at an incident, until its next sample. It keeps the gateway's name, which may since have been revoked. */
@Entity
@SuppressWarnings("UnusedVariable") // the queries read what Java does not
final class UnitSample {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String zoneId;
    private Instant sampledAt;
    private String deviceId;
    private String deviceName;

    @Enumerated(EnumType.STRING)
    private DeviceRole role;

    @Enumerated(EnumType.STRING)
    private @Nullable State onAir;

    private int alarm;
    private @Nullable Double lon;
    private @Nullable Double lat;

    UnitSample() {}

    UnitSample(String zoneId, History.Presence unit) {
        this.zoneId = zoneId;
        sampledAt = unit.at();
        deviceId = unit.deviceId();
        deviceName = unit.name();
        role = unit.role();
        onAir = unit.onAir().orElse(null);
        alarm = unit.alarm();
        lon = unit.position().map(Position::lon).orElse(null);
        lat = unit.position().map(Position::lat).orElse(null);
    }

    History.Presence read() {
        Optional<Position> position =
                lon == null || lat == null ? Optional.empty() : Optional.of(new Position(lon, lat));
        return new History.Presence(sampledAt, deviceId, deviceName, role, Optional.ofNullable(onAir), alarm, position);
    }
}
