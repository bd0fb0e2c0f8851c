package org.moveover.portal.scenes;

import java.util.List;
import java.util.stream.IntStream;
import org.moveover.portal.zones.IncidentDraft;
import org.moveover.zone.Lane;
import org.moveover.zone.Zone;

/** Carries a crew's closures over to a road whose map may count other lanes than the crew did. */
final class ClosedLanes {
    private final IncidentDraft scene;
    private final int lanes;

    ClosedLanes(Zone scene) {
        this.scene = new IncidentDraft(scene);
        this.lanes = scene.lanes();
    }

    /** It opens nothing. */
    Zone addTo(Zone incident) {
        var draft = new IncidentDraft(incident);
        for (Lane lane : on(incident)) {
            draft = draft.isClosed(lane) ? draft : draft.toggling(lane);
        }
        return draft.zone();
    }

    private List<Lane> on(Zone incident) {
        if (areClosed(1, lanes)) {
            return incident.crossSection().stream()
                    .filter(lane -> lane instanceof Lane.Travel || scene.isClosed(lane))
                    .toList();
        }
        return scene.zone().crossSection().stream()
                .filter(scene::isClosed)
                .map(lane -> lane instanceof Lane.Travel(int number) ? renumbered(number, incident.lanes()) : lane)
                .toList();
    }

    /** A lane is counted from the edge from which the closure reaches it, or else from the nearer. */
    private Lane renumbered(int number, int count) {
        boolean fromLeft = areClosed(1, number) || (!areClosed(number, lanes) && 2 * number <= lanes);
        return Lane.number(Math.clamp(fromLeft ? number : number + count - lanes, 1, count));
    }

    private boolean areClosed(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(Lane::number).allMatch(scene::isClosed);
    }
}
