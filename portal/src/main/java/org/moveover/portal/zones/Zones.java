package org.moveover.portal.zones;

import static org.moveover.portal.access.Permission.COMMAND_INCIDENTS;

import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Permission;
import org.moveover.portal.audit.AuditTrail;
import org.moveover.portal.problems.Refusal;
import org.moveover.portal.shell.Wording;
import org.moveover.zone.Zone;
import org.moveover.zone.air.ZoneTims;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Every change to a zone. Each makes a new revision, an entry in the audit trail and a {@link ZoneChanged}. */
@Service
@Transactional
public class Zones {
    private final EntityManager database;
    private final AuditTrail audit;
    private final ApplicationEventPublisher events;
    private final Wording wording;
    private final Clock clock;

    Zones(EntityManager database, AuditTrail audit, ApplicationEventPublisher events, Wording wording, Clock clock) {
        this.database = database;
        this.audit = audit;
        this.events = events;
        this.wording = wording;
        this.clock = clock;
    }

    public DeclaredZone declare(Actor actor, Zone zone) {
        actor.require(COMMAND_INCIDENTS);
        return add(actor, "declared an incident", new StoredZone(zone, false, actor, now()));
    }

    public DeclaredZone declareDrill(Actor actor, Zone zone) {
        actor.require(Permission.RUN_DRILLS);
        return add(actor, "declared a drill", new StoredZone(zone, true, actor, now()));
    }

    /** Replaces the zone, if {@code revision} is still its latest. */
    public DeclaredZone change(Actor actor, String id, int revision, Zone zone) {
        actor.require(COMMAND_INCIDENTS);
        StoredZone stored = locked(id);
        DeclaredZone present = stored.read();
        if (present.revision() != revision) {
            throw Refusal.conflict("revision %d is stale: %s changed the zone, and it is at revision %d"
                    .formatted(revision, present.changedBy(), present.revision()));
        }
        if (present.declaration().ended()) {
            throw Refusal.conflict("the zone has been ended by " + present.changedBy());
        }
        stored.change(zone, actor, now());
        return announce(actor, "changed an incident", stored);
    }

    /** Ending a zone twice is the same as ending it once. */
    public DeclaredZone end(Actor actor, String id) {
        actor.require(COMMAND_INCIDENTS);
        StoredZone stored = locked(id);
        DeclaredZone present = stored.read();
        if (present.declaration().ended()) {
            return present;
        }
        stored.end(actor, now());
        return announce(actor, "ended an incident", stored);
    }

    public DeclaredZone undoEnd(Actor actor, String id) {
        actor.require(COMMAND_INCIDENTS);
        StoredZone stored = locked(id);
        DeclaredZone present = stored.read();
        if (!present.canUndoEndAt(now())) {
            throw Refusal.conflict(
                    present.declaration().ended()
                            ? "the zone ended more than " + DeclaredZone.UNDO_TIME.toMinutes()
                                    + " minutes ago; declare a new one"
                            : "the zone has not been ended");
        }
        stored.resume(actor, now());
        return announce(actor, "undid the end of an incident", stored);
    }

    private DeclaredZone add(Actor actor, String action, StoredZone stored) {
        database.persist(stored);
        return announce(actor, action, stored);
    }

    private StoredZone locked(String id) {
        StoredZone stored = database.find(StoredZone.class, id, LockModeType.PESSIMISTIC_WRITE);
        if (stored == null) {
            throw Refusal.notFound("zone", id);
        }
        return stored;
    }

    /** Nothing is committed that cannot be read back from its document, or that no gateway could broadcast. */
    private DeclaredZone announce(Actor actor, String action, StoredZone stored) {
        DeclaredZone zone = stored.read();
        var unused = new ZoneTims(zone.declaration());
        audit.add(actor, action, zone.id(), zone.title() + ": " + ZoneSummary.of(zone.zone(), wording));
        events.publishEvent(new ZoneChanged(zone));
        return zone;
    }

    private Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }
}
