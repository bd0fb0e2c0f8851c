package org.moveover.portal.review;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.moveover.portal.shell.Wording;
import org.moveover.portal.zones.ZoneSummary;
import org.moveover.zone.link.NearMiss;

/** A history as the one list of events that the screen, the report and the CSV all give. */
final class Timeline {
    /** One event; {@code miss} is present for a near miss. */
    record Event(Instant at, String what, String who, String detail, Optional<History.Miss> miss) {}

    private Timeline() {}

    static List<Event> of(History history, Wording wording) {
        var events = new ArrayList<Event>();
        boolean wasEnded = false;
        for (History.Change change : history.changes()) {
            String what =
                    events.isEmpty() ? "Declared" : change.ended() ? "Ended" : wasEnded ? "End undone" : "Changed";
            String detail = change.ended() ? "" : ZoneSummary.of(change.zone(), wording);
            events.add(new Event(change.at(), what, change.by(), detail, Optional.empty()));
            wasEnded = change.ended();
        }
        var said = new HashMap<String, String>();
        for (History.Presence unit : history.units()) {
            String what = stateOf(unit);
            boolean news = !what.isEmpty() && !what.equals(said.put(unit.deviceId(), what));
            if (news && !history.zoneAt(unit.at()).ended()) {
                events.add(new Event(unit.at(), what, unit.name(), "", Optional.empty()));
            }
        }
        for (History.Miss miss : history.misses()) {
            events.add(new Event(
                    miss.facts().at(), "Near miss", miss.unit(), describe(miss.facts(), wording), Optional.of(miss)));
        }
        events.sort(Comparator.comparing(Event::at));
        return events;
    }

    /** "on course for a responder · 65 mph · 1.2 s to impact". */
    static String describe(NearMiss miss, Wording wording) {
        var parts = new ArrayList<String>();
        parts.add(
                switch (miss.cause()) {
                    case COLLISION -> "on course for a responder";
                    case LANE -> "in a closed lane";
                    case SPEED -> "speeding";
                    case OTHER -> "a threat";
                });
        if (miss.speed() != null) {
            parts.add(wording.speed(miss.speed()));
        }
        if (miss.timeToImpact() != null) {
            parts.add(String.format(
                    Locale.US, "%.1f s to impact", miss.timeToImpact().toMillis() / 1000.0));
        }
        return String.join(" · ", parts);
    }

    /** Empty for the moment between a change and its confirmation, which is no event. */
    private static String stateOf(History.Presence unit) {
        return unit.onAir()
                .map(state -> switch (state) {
                    case CONFIRMED -> unit.alarm() > 0 ? "On air, alarm armed" : "On air";
                    case PENDING -> "";
                    case FAILED -> "Radio failed";
                    case OFFLINE -> "Offline";
                })
                .orElse("Left");
    }
}
