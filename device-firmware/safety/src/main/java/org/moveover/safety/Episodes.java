package org.moveover.safety;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.moveover.zone.Fix;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;

/** Follows each threatening vehicle until it has passed. */
final class Episodes {
    private static final int MAX_EPISODES = 64;

    private final Map<TemporaryId, Episode> open = new LinkedHashMap<>();
    private final List<Passage> passed = new ArrayList<>();

    /** The threats come gravest first, and a grave one takes the place of one that is merely approaching. */
    void follow(
            List<Threat> threats,
            Function<TemporaryId, Optional<Fix>> whereabouts,
            Vantage vantage,
            Outlook outlook,
            Instant now) {
        threats.forEach(threat -> admit(threat, now));
        open.forEach((vehicle, episode) -> whereabouts.apply(vehicle).ifPresent(episode::moveTo));
        for (Threat threat : threats) {
            Episode episode = open.get(threat.vehicle());
            if (episode != null) {
                episode.add(threat, vantage, outlook, now);
            }
        }
        close(episode -> episode.isOver(now));
    }

    void closeAll() {
        close(episode -> true);
    }

    List<Passage> takePassed() {
        List<Passage> taken = List.copyOf(passed);
        passed.clear();
        return taken;
    }

    private void admit(Threat threat, Instant now) {
        if (open.containsKey(threat.vehicle())) {
            return;
        }
        if (open.size() == MAX_EPISODES && threat.level().isAbove(Threat.Level.APPROACHING)) {
            open.values().stream()
                    .filter(episode -> !episode.isGrave())
                    .findFirst()
                    .ifPresent(open.values()::remove);
        }
        if (open.size() < MAX_EPISODES) {
            open.put(threat.vehicle(), new Episode(now));
        }
    }

    private void close(Predicate<Episode> over) {
        open.values().stream()
                .filter(over)
                .flatMap(episode -> episode.passage().stream())
                .limit(MAX_EPISODES - passed.size())
                .forEach(passed::add);
        open.values().removeIf(over);
    }
}
