package org.moveover.safety;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Predicate;

/** The latest value for each key, for as long as it is renewed. When it is full, the one renewed longest ago goes. */
final class Recent<K, V> {
    private record Dated<V>(V value, Instant time) {}

    private final SequencedMap<K, Dated<V>> entries = new LinkedHashMap<>();
    private final Duration life;
    private final int capacity;

    Recent(Duration life, int capacity) {
        this.life = life;
        this.capacity = capacity;
    }

    /** A clock that is set back ages things as much as one that runs on, so nothing outlives a wrong time. */
    static boolean isOver(Instant renewed, Duration life, Instant now) {
        return Duration.between(renewed, now).abs().compareTo(life) > 0;
    }

    void put(K key, V value, Instant now) {
        entries.putLast(key, new Dated<>(value, now));
        if (entries.size() > capacity) {
            entries.pollFirstEntry();
        }
    }

    Optional<V> get(K key, Instant now) {
        Dated<V> entry = entries.get(key);
        return entry == null || isOver(entry.time, life, now) ? Optional.empty() : Optional.of(entry.value);
    }

    Optional<K> keyOf(Predicate<V> test, Instant now) {
        expire(now);
        return entries.entrySet().stream()
                .filter(entry -> test.test(entry.getValue().value))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Frees what is over, without looking at the rest. */
    void expire(Instant now) {
        while (!entries.isEmpty() && isOver(entries.firstEntry().getValue().time, life, now)) {
            entries.pollFirstEntry();
        }
    }

    int size() {
        return entries.size();
    }

    void remove(K key) {
        entries.remove(key);
    }

    /** The one renewed longest ago comes first. */
    List<V> at(Instant now) {
        entries.values().removeIf(entry -> isOver(entry.time, life, now));
        return entries.values().stream().map(Dated::value).toList();
    }
}
