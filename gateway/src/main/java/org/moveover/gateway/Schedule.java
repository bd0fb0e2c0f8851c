package org.moveover.gateway;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.moveover.platform.radio.Radio;
import org.moveover.zone.Declaration;
import org.moveover.zone.link.Broadcast;
import org.moveover.zone.link.DesiredState;

/** Keeps the desired zones on air: each once a second, and at once when it changes. Not thread-safe. */
final class Schedule {
    private final Radio radio;
    private Map<String, Airing> airings = Map.of();

    Schedule(Radio radio) {
        this.radio = radio;
    }

    /** A zone that is no longer in the state just falls silent, since another gateway may still be sending it. */
    void follow(DesiredState state) {
        var next = new LinkedHashMap<String, Airing>();
        for (Declaration declaration : state.zones()) {
            Airing airing = airings.get(declaration.id());
            next.put(declaration.id(), airing == null ? new Airing(declaration) : airing.revisedTo(declaration));
        }
        airings = next;
    }

    void sendDue(Instant now) {
        airings.values().forEach(airing -> airing.sendIfDue(radio, now));
    }

    List<Broadcast> onAir(Instant now) {
        return airings.values().stream()
                .flatMap(airing -> airing.report(now).stream())
                .toList();
    }
}
