package org.moveover.portal.devices;

import java.time.Instant;
import java.util.List;
import org.moveover.portal.map.Shapes;
import org.moveover.portal.shell.Wording;
import org.moveover.zone.json.Json;
import org.moveover.zone.link.ThreatSighting;

/** Gateways on the map, and the vehicles that threaten them. */
public final class UnitShapes {
    private UnitShapes() {}

    public static Shapes of(List<Unit> units, Instant now) {
        var shapes = new Shapes();
        for (Unit unit : units) {
            boolean online = unit.isOnlineAt(now);
            String style = "unit " + Json.word(unit.device().role()) + (online ? "" : " stale");
            unit.position().ifPresent(position -> shapes.marker(unit.id(), style, position, label(unit, now)));
            for (ThreatSighting threat : online ? unit.report().threats() : List.<ThreatSighting>of()) {
                if (threat.position() != null) {
                    shapes.marker(
                            "threat-" + threat.vehicleId(), "threat level-" + threat.alarm(), threat.position(), "");
                }
            }
        }
        return shapes;
    }

    private static String label(Unit unit, Instant now) {
        if (unit.isOnlineAt(now)) {
            return unit.device().name();
        }
        return unit.device().name() + " · offline"
                + (unit.heardAt() == null ? "" : " " + Wording.age(unit.heardAt(), now));
    }
}
