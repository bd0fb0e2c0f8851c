package org.moveover.portal.review;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.moveover.zone.json.Json;
import org.moveover.zone.link.Memo;
import org.moveover.zone.link.NearMiss;

/** A near miss as its gateway told it. */
@Entity
@SuppressWarnings("UnusedVariable") // the queries read what Java does not
final class StoredNearMiss {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String zoneId;
    private Instant happenedAt;

    /** By the portal's clock, which alone decides when the track goes. */
    private Instant receivedAt;

    private String deviceName;
    private boolean tracked;
    private String document;

    StoredNearMiss() {}

    StoredNearMiss(String zoneId, String deviceName, NearMiss miss, Instant now) {
        this.zoneId = zoneId;
        this.deviceName = deviceName;
        happenedAt = miss.at();
        receivedAt = now;
        tracked = !miss.track().isEmpty();
        document = Json.write(miss.write());
    }

    History.Miss read() {
        return new History.Miss(
                deviceName, (NearMiss) Memo.read(Json.parse(document)).orElseThrow());
    }

    void forgetTrack() {
        NearMiss miss = read().facts();
        document = Json.write(new NearMiss(
                        miss.id(),
                        miss.zoneId(),
                        miss.at(),
                        miss.alarm(),
                        miss.cause(),
                        miss.speed(),
                        miss.timeToImpact(),
                        List.of())
                .write());
        tracked = false;
    }
}
