package org.moveover.portal.review;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Permission;
import org.moveover.portal.zones.DeclaredZone;
import org.moveover.portal.zones.ZoneRepository;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reads what was recorded. */
@Service
@Transactional(readOnly = true)
class Histories {
    private final EntityManager database;
    private final ZoneRepository zones;
    private final Clock clock;

    Histories(EntityManager database, ZoneRepository zones, Clock clock) {
        this.database = database;
        this.zones = zones;
        this.clock = clock;
    }

    /** Newest first. */
    List<DeclaredZone> incidents(Actor actor, int count) {
        actor.require(Permission.REVIEW);
        return zones.newest(count);
    }

    Optional<History> find(Actor actor, String zoneId) {
        actor.require(Permission.REVIEW);
        return zones.find(zoneId)
                .map(incident -> new History(
                        incident,
                        rows(ZoneRevision.class, zoneId).stream()
                                .map(ZoneRevision::read)
                                .toList(),
                        rows(UnitSample.class, zoneId).stream()
                                .map(UnitSample::read)
                                .toList(),
                        misses(zoneId),
                        clock.instant()));
    }

    /** Of several gateways' accounts of one vehicle, the gravest stands. */
    List<History.Miss> misses(String zoneId) {
        var distinct = new ArrayList<History.Miss>();
        rows(StoredNearMiss.class, zoneId).stream()
                .map(StoredNearMiss::read)
                .sorted(Comparator.comparingInt(miss -> -miss.facts().alarm()))
                .forEachOrdered(miss -> {
                    if (distinct.stream().noneMatch(miss::isSameAs)) {
                        distinct.add(miss);
                    }
                });
        distinct.sort(Comparator.comparing(miss -> miss.facts().at()));
        return distinct;
    }

    private <T> List<T> rows(Class<T> entity, String zoneId) {
        return database.createQuery("from " + entity.getSimpleName() + " where zoneId = :zone order by id", entity)
                .setParameter("zone", zoneId)
                .getResultList();
    }
}
