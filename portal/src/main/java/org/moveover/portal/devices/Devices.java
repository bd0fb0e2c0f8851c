package org.moveover.portal.devices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.moveover.portal.access.Permission.COMMAND_INCIDENTS;
import static org.moveover.portal.access.Permission.MANAGE_DEVICES;

import jakarta.persistence.EntityManager;
import java.security.MessageDigest;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Secrets;
import org.moveover.portal.audit.AuditTrail;
import org.moveover.portal.broker.BrokerSettings;
import org.moveover.portal.broker.DeviceCredentials;
import org.moveover.portal.problems.Input;
import org.moveover.portal.problems.Refusal;
import org.moveover.portal.zones.DeclaredZone;
import org.moveover.portal.zones.ZoneRepository;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Json;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.Enrolment;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Enrols, assigns and revokes gateways. */
@Service
@Transactional
public class Devices implements DeviceCredentials {
    private final EntityManager database;
    private final ZoneRepository zones;
    private final BrokerSettings broker;
    private final AuditTrail audit;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Devices(
            EntityManager database,
            ZoneRepository zones,
            BrokerSettings broker,
            AuditTrail audit,
            ApplicationEventPublisher events,
            Clock clock) {
        this.database = database;
        this.zones = zones;
        this.broker = broker;
        this.audit = audit;
        this.events = events;
        this.clock = clock;
    }

    /**
     * Returns the enrolment, which holds the only copy of the password.
     *
     * @param drill whether it is the simulator's
     * @param portalHost the name by which the user reached this portal
     */
    public Enrolment enrol(
            Actor actor, String name, DeviceRole role, Optional<Position> position, boolean drill, String portalHost) {
        actor.require(MANAGE_DEVICES);
        String password = Secrets.newKey();
        var device =
                new Device(Input.name("name", name), role, position, drill, Secrets.digest(password), clock.instant());
        database.persist(device);
        audit.add(actor, "enrolled a device", device.id(), device.name() + ", " + Json.word(role));
        events.publishEvent(new DeviceEvent.Enrolled(device));
        return new Enrolment(
                device.id(),
                device.name(),
                role,
                position.orElse(null),
                drill ? broker.localUrl() : broker.urlForDevices(portalHost),
                password);
    }

    public void revoke(Actor actor, String id) {
        actor.require(MANAGE_DEVICES);
        Device device = existing(id);
        database.remove(device);
        audit.add(actor, "revoked a device", id, device.name());
        events.publishEvent(new DeviceEvent.Revoked(id));
    }

    /** Assigns a gateway to an incident, or releases it. */
    public void assign(Actor actor, String deviceId, String zoneId, boolean assigned) {
        actor.require(COMMAND_INCIDENTS);
        Device device = existing(deviceId);
        DeclaredZone zone = zones.find(zoneId).orElseThrow(() -> Refusal.notFound("zone", zoneId));
        if (device.isForDrills() != zone.drill()) {
            throw Refusal.conflict("drills are for simulated gateways, and those are for drills alone");
        }
        Assignment present = database.find(Assignment.class, new Assignment.Key(deviceId, zoneId));
        if (assigned == (present != null)) {
            return;
        }
        if (present == null) {
            database.persist(new Assignment(deviceId, zoneId));
        } else {
            database.remove(present);
        }
        audit.add(actor, assigned ? "assigned a unit" : "released a unit", zoneId, zone.title() + ": " + device.name());
        events.publishEvent(new DeviceEvent.Assigned(deviceId, zoneId, assigned));
    }

    @Override
    public boolean accepts(String deviceId, String password) {
        Device device = database.find(Device.class, deviceId);
        return device != null
                && MessageDigest.isEqual(
                        device.passwordDigest().getBytes(UTF_8),
                        Secrets.digest(password).getBytes(UTF_8));
    }

    void rememberPlace(String id, Position position) {
        Optional.ofNullable(database.find(Device.class, id)).ifPresent(device -> device.wasAt(position));
    }

    List<Device> all() {
        return database.createQuery("from Device", Device.class).getResultList();
    }

    List<Assignment> assignments() {
        return database.createQuery("from Assignment", Assignment.class).getResultList();
    }

    private Device existing(String id) {
        Device device = database.find(Device.class, id);
        if (device == null) {
            throw Refusal.notFound("device", id);
        }
        return device;
    }
}
