package org.moveover.zone.air;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.tim.TravelerInformation;
import org.moveover.zone.BadInputException;
import org.moveover.zone.Zone;

/**
 * The zones that a unit has heard, put together from parts that come in any order, from any number of senders. A sender
 * that is behind cannot bring back an older revision or an ended zone. Not thread-safe.
 */
public final class HeardZones {
    private static final int MAX_ZONES = 128;

    /** The one heard longest ago comes first. */
    private final SequencedMap<ZoneKey, Assembly> assemblies = new LinkedHashMap<>();

    /** Whether a message is a part of one of our zones, and not anybody else's. */
    public static boolean isZone(AirMessage.Tim tim) {
        return PacketId.of(tim.value()).isPresent();
    }

    /**
     * Anybody else's message is passed over.
     *
     * @throws BadInputException if it claims to be a zone and is none; the zone as last heard stays
     */
    public void hear(AirMessage.Tim tim, Instant now) {
        PacketId.of(tim.value()).ifPresent(id -> {
            Assembly assembly = assemblies.getOrDefault(id.zone(), new Assembly(now));
            try {
                assembly.add(id.part(), tim.value(), now);
            } catch (BadInputException e) {
                throw new BadInputException("zone " + id.zone() + " cannot be read: " + e.getMessage(), e);
            }
            assemblies.putLast(id.zone(), assembly);
            if (assemblies.size() > MAX_ZONES) {
                assemblies.pollFirstEntry();
            }
        });
    }

    /** The zones that have not been ended. Each starts and ends with the life of its last broadcast. */
    public Map<ZoneKey, Zone> zones(Instant now) {
        assemblies.values().removeIf(assembly -> assembly.isForgottenAt(now));
        var zones = new LinkedHashMap<ZoneKey, Zone>();
        assemblies.forEach((key, assembly) -> assembly.zone().ifPresent(zone -> zones.put(key, zone)));
        return zones;
    }

    private static final class Assembly {
        private Map<Integer, TravelerInformation> parts = Map.of();
        private @Nullable Zone zone;
        private int revision = Integer.MIN_VALUE;
        private boolean ended;
        private Instant lastHeard;
        private Duration memory = Life.LENGTH;

        Assembly(Instant now) {
            lastHeard = now;
        }

        void add(int part, TravelerInformation tim, Instant now) {
            Life life = Life.read(tim);
            if (part == 0 && isBehind(tim, life)) {
                return;
            }
            if (life.isOver()) {
                // A later part ends by itself when a new revision has fewer parts.
                if (part == 0) {
                    take(tim, null);
                }
            } else if (!tim.equals(parts.get(part))) {
                var more = new HashMap<>(parts);
                more.put(part, tim);
                List<TravelerInformation> run = firstRun(more);
                if (!run.isEmpty()) {
                    ZoneReading.read(run).ifPresent(whole -> take(run.getFirst(), whole));
                }
                parts = more;
            }
            lastHeard = now;
            memory = Collections.max(List.of(Life.LENGTH, life.length()));
        }

        Optional<Zone> zone() {
            return Optional.ofNullable(zone);
        }

        boolean isForgottenAt(Instant now) {
            return Duration.between(lastHeard, now).abs().compareTo(memory) > 0;
        }

        private boolean isBehind(TravelerInformation firstPart, Life life) {
            int heard = revisionOf(firstPart);
            return heard < revision || (heard == revision && ended && !life.isOver());
        }

        private void take(TravelerInformation firstPart, @Nullable Zone whole) {
            revision = revisionOf(firstPart);
            zone = whole;
            ended = whole == null;
            parts = Map.of();
        }

        /** The parts from the first on that were sent together, as far as there is no gap. */
        private static List<TravelerInformation> firstRun(Map<Integer, TravelerInformation> parts) {
            var run = new ArrayList<TravelerInformation>();
            for (TravelerInformation next = parts.get(0);
                    next != null && (run.isEmpty() || sentTogether(run.getFirst(), next));
                    next = parts.get(run.size())) {
                run.add(next);
            }
            return run;
        }

        private static boolean sentTogether(TravelerInformation a, TravelerInformation b) {
            return a.msgCnt() == b.msgCnt() && Life.read(a).equals(Life.read(b));
        }

        private static int revisionOf(TravelerInformation firstPart) {
            return ZoneReading.headingOf(firstPart).integer(Label.Key.REVISION);
        }
    }
}
