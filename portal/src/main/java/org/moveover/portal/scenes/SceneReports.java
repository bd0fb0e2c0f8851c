package org.moveover.portal.scenes;

import static java.util.Comparator.comparingDouble;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.moveover.portal.audit.AuditTrail;
import org.moveover.portal.devices.Fleet;
import org.moveover.portal.devices.MemoHandler;
import org.moveover.portal.devices.Unit;
import org.moveover.portal.problems.Refusal;
import org.moveover.portal.roads.RoadNetwork;
import org.moveover.portal.roads.Tap;
import org.moveover.portal.zones.DeclaredZone;
import org.moveover.portal.zones.Incidents;
import org.moveover.portal.zones.ZoneRepository;
import org.moveover.portal.zones.Zones;
import org.moveover.zone.Declaration;
import org.moveover.zone.Stand;
import org.moveover.zone.Zone;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.SceneReport;
import org.springframework.stereotype.Service;

/**
 * Makes an incident of a crew's scene, or merges it with the one that is already there. A crew may always close more
 * lanes. It may open them, and end the incident, only while the incident is its own work alone.
 */
@Service
class SceneReports implements MemoHandler<SceneReport> {
    /** Wider than any road with its verges. */
    private static final double SEARCH_METERS = 60;

    private final EntityManager database;
    private final Zones zones;
    private final ZoneRepository repository;
    private final Incidents incidents;
    private final RoadNetwork roads;
    private final Fleet fleet;
    private final AuditTrail audit;
    private final Clock clock;

    SceneReports(
            EntityManager database,
            Zones zones,
            ZoneRepository repository,
            Incidents incidents,
            RoadNetwork roads,
            Fleet fleet,
            AuditTrail audit,
            Clock clock) {
        this.database = database;
        this.zones = zones;
        this.repository = repository;
        this.incidents = incidents;
        this.roads = roads;
        this.fleet = fleet;
        this.audit = audit;
        this.clock = clock;
    }

    @Override
    public Class<SceneReport> kind() {
        return SceneReport.class;
    }

    @Override
    public void handle(Unit sender, SceneReport report) {
        requireCrew(sender);
        Declaration scene = report.scene();
        Optional<StoredScene> known = Optional.ofNullable(database.find(StoredScene.class, scene.id()));
        if (known.filter(stored -> stored.isAsNewAs(scene)).isPresent()) {
            return;
        }
        Optional<DeclaredZone> present = known.flatMap(stored -> repository.find(stored.zoneId()))
                .filter(incident -> scene.ended() || isActive(incident))
                .or(() -> incidentAt(sender, report.stand()));
        boolean own = present.isEmpty()
                || known.filter(stored -> stored.owns(present.get())).isPresent();
        DeclaredZone incident = present.orElseGet(() -> zones.declare(sender.actor(), draft(report)));
        if (scene.ended()) {
            leave(sender, incident, own);
        } else if (present.isPresent()) {
            incident =
                    change(sender, incident, own ? redraft(incident.zone(), report) : merge(incident.zone(), report));
        }
        database.merge(new StoredScene(scene, incident, own));
    }

    static void requireCrew(Unit sender) {
        if (sender.device().role() != DeviceRole.RESPONDER || sender.device().isForDrills()) {
            throw Refusal.notAllowed("only a real responder's gateway may speak for a scene");
        }
    }

    private DeclaredZone change(Unit sender, DeclaredZone incident, Zone next) {
        if (next.equals(incident.zone())) {
            audit.add(sender.actor(), "confirmed an incident from the scene", incident.id(), incident.title());
            return incident;
        }
        return zones.change(sender.actor(), incident.id(), incident.revision(), next);
    }

    private void leave(Unit sender, DeclaredZone incident, boolean own) {
        if (own && !hasAnotherCrew(incident, sender)) {
            zones.end(sender.actor(), incident.id());
        } else {
            audit.add(sender.actor(), "ended its part in an incident", incident.id(), incident.title());
        }
    }

    /** One that has gone silent there is most likely still there. */
    private boolean hasAnotherCrew(DeclaredZone incident, Unit sender) {
        return fleet.serving(incident).stream()
                .filter(unit -> unit.device().role() == DeviceRole.RESPONDER
                        && !unit.id().equals(sender.id()))
                .flatMap(unit -> unit.position().stream())
                .anyMatch(position -> new Stand(position, null).isAt(incident.zone()));
    }

    private Optional<DeclaredZone> incidentAt(Unit sender, Stand stand) {
        return repository.near(stand.position(), SEARCH_METERS, clock.instant()).stream()
                .filter(incident -> sender.mayHave(incident) && isActive(incident) && stand.isAt(incident.zone()))
                .min(comparingDouble(incident -> incident.zone().road().line().metersTo(stand.position())));
    }

    private boolean isActive(DeclaredZone incident) {
        return incident.statusAt(clock.instant()) == Declaration.Status.ACTIVE;
    }

    /** On the mapped road, which has the whole approach, and on the vehicle's track where there is none. */
    private Zone draft(SceneReport report) {
        return onMap(report).map(mapped -> merge(mapped, report)).orElseGet(report.scene()::zone);
    }

    /** The incident's own road is kept, since it may have been corrected. */
    private Zone redraft(Zone incident, SceneReport report) {
        return onMap(report).isPresent()
                ? merge(incident.withClosures(List.of()), report)
                : report.scene().zone();
    }

    private Optional<Zone> onMap(SceneReport report) {
        Zone scene = report.scene().zone();
        Tap tap = Tap.at(scene.road().line().pointAt(scene.start()), OptionalDouble.of(report.heading()));
        return Optional.of(tap)
                .filter(roads::reaches)
                .map(place -> incidents.proposedAt(place).zone())
                .filter(report.stand()::isAt);
    }

    private static Zone merge(Zone incident, SceneReport report) {
        return new ClosedLanes(report.scene().zone()).addTo(incident);
    }
}
