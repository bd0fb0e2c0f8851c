package org.moveover.portal.drills;

import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Permission;
import org.moveover.portal.problems.Refusal;
import org.moveover.portal.zones.Board;
import org.moveover.portal.zones.DeclaredZone;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Starts the simulator when the first drill needs it, so that a portal without drills never runs one. */
@Service
public class Drills implements AutoCloseable {
    private final Board board;
    private @Nullable Supplier<DrillRoad> starter;
    private volatile @Nullable DrillRoad road;

    Drills(Board board) {
        this.board = board;
    }

    public synchronized void runOn(DrillRoad.Starter simulator, URI portal, String token) {
        starter = () -> simulator.start(portal, token);
    }

    public void send(Actor actor, String zoneId, DrillRoad.Manner manner) {
        actor.require(Permission.RUN_DRILLS);
        if (!road().map(running -> running.send(zoneId, manner)).orElse(false)) {
            throw Refusal.conflict("the drill's traffic is not running yet; try again in a moment");
        }
    }

    public List<DrillRoad.Car> cars(String zoneId) {
        return road().map(running -> running.cars(zoneId)).orElse(List.of());
    }

    public List<String> shown(String zoneId) {
        return road().map(running -> running.shown(zoneId)).orElse(List.of());
    }

    @Scheduled(fixedDelay = 1000)
    synchronized void startIfNeeded() {
        if (road == null && starter != null && board.zones().stream().anyMatch(DeclaredZone::drill)) {
            road = starter.get();
        }
    }

    /** The simulator revokes its gateways as it stops, so this comes before the rest of the portal closes. */
    @Override
    public synchronized void close() {
        road().ifPresent(DrillRoad::close);
        road = null;
        starter = null;
    }

    private Optional<DrillRoad> road() {
        return Optional.ofNullable(road);
    }
}
