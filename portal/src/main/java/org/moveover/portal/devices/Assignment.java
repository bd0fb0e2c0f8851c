package org.moveover.portal.devices;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;

/** Gives a gateway an incident however far away it is. */
@Entity
@IdClass(Assignment.Key.class)
final class Assignment {
    @Id
    private String deviceId;

    @Id
    private String zoneId;

    record Key(String deviceId, String zoneId) {}

    Assignment() {}

    Assignment(String deviceId, String zoneId) {
        this.deviceId = deviceId;
        this.zoneId = zoneId;
    }

    String deviceId() {
        return deviceId;
    }

    String zoneId() {
        return zoneId;
    }
}
