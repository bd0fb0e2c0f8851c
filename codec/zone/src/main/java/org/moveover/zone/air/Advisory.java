package org.moveover.zone.air;

import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.List;
import org.moveover.j2735.element.DYear;
import org.moveover.j2735.element.MinuteOfTheYear;
import org.moveover.j2735.element.MinutesDuration;
import org.moveover.j2735.itis.Itis;
import org.moveover.j2735.tim.TravelerDataFrame;
import org.moveover.zone.geo.Position;
import org.moveover.zone.shapes.Region;

/** One frame of anybody else's traveler message: its words, and where and when they hold. */
record Advisory(TravelerDataFrame frame, String words, List<Region> regions, Instant firstHeard) {
    static Advisory of(TravelerDataFrame frame, Instant heard) {
        return new Advisory(
                frame,
                Itis.words(frame.content().items()),
                frame.regions().stream()
                        .flatMap(path -> Region.of(path).stream())
                        .toList(),
                heard);
    }

    int priority() {
        return frame.priority();
    }

    boolean holdsAt(Instant time) {
        Duration age = Duration.between(startAsOf(time), time);
        return !age.isNegative()
                && (frame.durationTime() >= MinutesDuration.FOREVER || age.toMinutes() < frame.durationTime());
    }

    boolean covers(Position position, double heading) {
        return regions.stream().anyMatch(region -> region.covers(position, heading));
    }

    /** With no minute it started when it was heard, and with no year when that minute last came round. */
    private Instant startAsOf(Instant time) {
        Integer year = frame.startYear();
        if (frame.startTime() >= MinuteOfTheYear.UNAVAILABLE) {
            return firstHeard;
        } else if (year != null && year > DYear.UNAVAILABLE) {
            return startIn(year);
        }
        int thisYear = time.atOffset(ZoneOffset.UTC).getYear();
        return startIn(startIn(thisYear).isAfter(time) ? thisYear - 1 : thisYear);
    }

    private Instant startIn(int year) {
        return Year.of(year)
                .atDay(1)
                .atStartOfDay()
                .toInstant(ZoneOffset.UTC)
                .plus(Duration.ofMinutes(frame.startTime()));
    }
}
