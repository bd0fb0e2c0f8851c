package org.moveover.zone.air;

import static java.util.Comparator.comparingInt;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.tim.TravelerInformation;
import org.moveover.zone.Fix;

/**
 * The traveler messages that a unit has heard from other agencies. J2735 cannot cancel one: its sender replaces it, under
 * the same packet id, by one that has run out. Not thread-safe.
 */
public final class HeardAdvisories {
    private static final int MAX_MESSAGES = 512;

    /** Messages come by satellite hours ahead of their road. But one that has no end must not outlive its sender. */
    private static final Duration MEMORY = Duration.ofDays(1);

    /** A count this little behind is that of a sender which missed an update. Further back, it has begun again. */
    private static final int STALE_COUNTS = 16;

    /** How long an update holds against such a sender, if it is not heard again itself. */
    private static final Duration PRECEDENCE = Duration.ofHours(1);

    private record Entry(TravelerInformation tim, List<Advisory> advisories, Instant heard) {
        boolean isOlderThan(Duration age, Instant now) {
            return Duration.between(heard, now).abs().compareTo(age) > 0;
        }

        boolean supersedes(TravelerInformation other, Instant now) {
            int behind = Math.floorMod(tim.msgCnt() - other.msgCnt(), Units.COUNTS);
            return behind > 0 && behind <= STALE_COUNTS && !isOlderThan(PRECEDENCE, now);
        }
    }

    /** The one heard longest ago comes first. */
    private final SequencedMap<Object, Entry> entries = new LinkedHashMap<>();

    /** Takes a message that is not one of our zones. */
    public void hear(AirMessage.Tim message, Instant now) {
        TravelerInformation tim = message.value();
        Object key = keyOf(tim);
        Entry known = entries.get(key);
        if (known != null && key instanceof Octets && known.supersedes(tim, now)) {
            return;
        }
        List<Advisory> advisories = known != null && known.tim.dataFrames().equals(tim.dataFrames())
                ? known.advisories
                : tim.dataFrames().stream()
                        .map(frame -> Advisory.of(frame, now))
                        .toList();
        entries.putLast(key, new Entry(tim, advisories, now));
        if (entries.size() > MAX_MESSAGES) {
            entries.pollFirstEntry();
        }
    }

    /** The words that apply to a vehicle, the most important first. Either clock may be the one that is right. */
    public List<String> wordsAt(Fix fix, Instant now) {
        entries.values().removeIf(entry -> entry.isOlderThan(MEMORY, now));
        Double heading = fix.heading();
        if (heading == null) {
            return List.of();
        }
        return entries.values().stream()
                .flatMap(entry -> entry.advisories.stream())
                .filter(advisory -> advisory.holdsAt(fix.time()) || advisory.holdsAt(now))
                .filter(advisory -> !advisory.words().isEmpty() && advisory.covers(fix.position(), heading))
                .sorted(comparingInt(Advisory::priority).reversed().thenComparing(Advisory::words))
                .map(Advisory::words)
                .distinct()
                .toList();
    }

    /** Without a packet id, or with one of zeros, a message is known by what it says. */
    private static Object keyOf(TravelerInformation tim) {
        Octets id = tim.packetId();
        return id == null || id.equals(Octets.of(new byte[id.length()])) ? tim.dataFrames() : id;
    }
}
