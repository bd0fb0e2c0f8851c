package org.moveover.portal.scenes;

import jakarta.persistence.EntityManager;
import java.util.Locale;
import org.moveover.portal.audit.AuditTrail;
import org.moveover.portal.devices.MemoHandler;
import org.moveover.portal.devices.Unit;
import org.moveover.portal.problems.Refusal;
import org.moveover.portal.zones.DeclaredZone;
import org.moveover.portal.zones.ZoneRepository;
import org.moveover.portal.zones.Zones;
import org.moveover.zone.Zone;
import org.moveover.zone.link.LaneFix;
import org.springframework.stereotype.Service;

/** Moves an incident's road as its gateway already has, so that all gateways agree. The imported map stays as it is. */
@Service
class LaneFixes implements MemoHandler<LaneFix> {
    private final EntityManager database;
    private final Zones zones;
    private final ZoneRepository repository;
    private final AuditTrail audit;

    LaneFixes(EntityManager database, Zones zones, ZoneRepository repository, AuditTrail audit) {
        this.database = database;
        this.zones = zones;
        this.repository = repository;
        this.audit = audit;
    }

    @Override
    public Class<LaneFix> kind() {
        return LaneFix.class;
    }

    @Override
    public void handle(Unit sender, LaneFix fix) {
        SceneReports.requireCrew(sender);
        DeclaredZone incident = repository
                .find(fix.zoneId())
                .filter(sender::mayHave)
                .orElseThrow(() -> Refusal.notFound("zone", fix.zoneId()));
        Zone corrected = fix.correct(incident.zone());
        if (corrected.equals(incident.zone())) {
            return;
        }
        DeclaredZone changed = zones.change(sender.actor(), incident.id(), incident.revision(), corrected);
        double moved = incident.zone()
                .road()
                .line()
                .pointAt(0)
                .metersTo(corrected.road().line().pointAt(0));
        audit.add(
                sender.actor(),
                "corrected an incident's road",
                incident.id(),
                String.format(Locale.ROOT, "%s: stands in %s; moved %.1f m", incident.title(), fix.lane(), moved));
        // A better map takes the incident from nobody.
        database.createQuery("update StoredScene set ownRevision = :next where zoneId = :id and ownRevision = :last")
                .setParameter("next", changed.revision())
                .setParameter("id", incident.id())
                .setParameter("last", incident.revision())
                .executeUpdate();
    }
}
