package org.moveover.portal.devices;

import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Role;
import org.moveover.portal.zones.Coverage.OnAir;
import org.moveover.portal.zones.Coverage.State;
import org.moveover.portal.zones.DeclaredZone;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.Broadcast;
import org.moveover.zone.link.ReportedState;

/**
 * A gateway, and the last that was heard of it.
 *
 * @param assignedZones by id
 * @param heardAt by the portal's clock; null if not since the portal started
 * @param lastFix the latest position that it reported, however old
 */
public record Unit(
        Device device,
        Set<String> assignedZones,
        ReportedState report,
        @Nullable Instant heardAt,
        @Nullable Position lastFix) {
    /** A gateway gets every zone whose line comes this near. */
    static final double RANGE_METERS = 2000;

    /** Gateways report every second. */
    private static final Duration SILENCE = Duration.ofSeconds(5);

    static Unit unheard(Device device) {
        return new Unit(
                device,
                Set.of(),
                ReportedState.OFFLINE,
                null,
                device.lastPosition().orElse(null));
    }

    public String id() {
        return device.id();
    }

    public boolean isOnlineAt(Instant now) {
        return report.online() && heardAt != null && now.isBefore(heardAt.plus(SILENCE));
    }

    public Optional<Position> position() {
        return Optional.ofNullable(lastFix).or(device::enrolledPosition);
    }

    public boolean isAssignedTo(DeclaredZone zone) {
        return assignedZones.contains(zone.id());
    }

    /** A drill reaches no real radio, and a simulated gateway never stands for a real one. */
    public boolean mayHave(DeclaredZone zone) {
        return device.isForDrills() == zone.drill();
    }

    /** The gateway as the author of what its memos cause. Its crew commands their own scene. */
    public Actor actor() {
        return new Actor(device.name() + " (gateway)", Role.COMMANDER);
    }

    public boolean serves(DeclaredZone zone) {
        Line line = zone.zone().road().line();
        return mayHave(zone)
                && (isAssignedTo(zone)
                        || position()
                                .filter(at -> line.metersTo(at) <= RANGE_METERS)
                                .isPresent()
                        || (lastFix == null && broadcastOf(zone.id()).isPresent()));
    }

    /** What it has said of the zone's present revision. */
    public OnAir onAir(DeclaredZone zone, Instant now) {
        Optional<Broadcast> broadcast =
                broadcastOf(zone.id()).filter(reported -> reported.revision() == zone.revision() && isOnlineAt(now));
        State state = broadcast
                .map(reported -> switch (reported.state()) {
                    case CONFIRMED -> State.CONFIRMED;
                    case PENDING -> State.PENDING;
                    case FAILED -> State.FAILED;
                })
                .orElse(isOnlineAt(now) ? State.PENDING : State.OFFLINE);
        return new OnAir(
                id(),
                device.name(),
                state,
                heardAt,
                broadcast.map(Broadcast::detail).orElse(""));
    }

    Optional<Broadcast> broadcastOf(String zoneId) {
        return report.onAir().stream()
                .filter(broadcast -> broadcast.zoneId().equals(zoneId))
                .findFirst();
    }

    /** A last will comes from the broker, so it does not count as hearing from the gateway. */
    Unit reporting(ReportedState latest, Instant now) {
        return new Unit(
                device,
                assignedZones,
                latest,
                latest.online() ? now : heardAt,
                latest.position() == null ? lastFix : latest.position());
    }

    Unit assigned(String zoneId, boolean assigned) {
        var zones = new HashSet<>(assignedZones);
        if (assigned) {
            zones.add(zoneId);
        } else {
            zones.remove(zoneId);
        }
        return new Unit(device, Set.copyOf(zones), report, heardAt, lastFix);
    }
}
