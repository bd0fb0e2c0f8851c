package org.moveover.zone.air;

import java.time.Duration;
import java.time.Instant;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.moveover.j2735.element.DYear;
import org.moveover.j2735.element.MinuteOfTheYear;
import org.moveover.j2735.element.MinutesDuration;
import org.moveover.j2735.itis.Itis;
import org.moveover.j2735.tim.TravelerDataFrame;
import org.moveover.zone.geo.Position;
import org.moveover.zone.shapes.Region;

/** One frame of anybody else's traveler message: its words, and where and when they hold. */
record Advisory(String words, int priority, List<Region> regions, Instant from, Instant until) {
    static Advisory of(TravelerDataFrame frame, Instant heard) {
        Instant from = start(frame, heard);
        return new Advisory(
                Itis.words(frame.content().items()),
                frame.priority(),
                frame.regions().stream()
                        .flatMap(path -> Region.of(path).stream())
                        .toList(),
                from,
                frame.durationTime() >= MinutesDuration.FOREVER
                        ? Instant.MAX
                        : from.plus(Duration.ofMinutes(frame.durationTime())));
    }

    boolean holdsAt(Instant time) {
        return !time.isBefore(from) && time.isBefore(until);
    }

    boolean covers(Position position, double heading) {
        return regions.stream().anyMatch(region -> region.covers(position, heading));
    }

    /** With no time it starts when it is heard, and with no year in the latest that could be meant. */
    private static Instant start(TravelerDataFrame frame, Instant heard) {
        Integer year = frame.startYear();
        if (frame.startTime() >= MinuteOfTheYear.UNAVAILABLE) {
            return heard;
        } else if (year != null && year > DYear.UNAVAILABLE && year <= Year.MAX_VALUE) {
            return minuteOf(year, frame.startTime());
        }
        int thisYear = heard.atOffset(ZoneOffset.UTC).getYear();
        // A message may have begun long ago, but none is announced months ahead.
        Instant latest = heard.plus(Duration.ofDays(30));
        return IntStream.rangeClosed(thisYear - 1, thisYear + 1)
                .mapToObj(candidate -> minuteOf(candidate, frame.startTime()))
                .filter(start -> !start.isAfter(latest))
                .max(Comparator.naturalOrder())
                .orElse(heard);
    }

    private static Instant minuteOf(int year, int minute) {
        return Year.of(year).atDay(1).atStartOfDay().toInstant(ZoneOffset.UTC).plus(Duration.ofMinutes(minute));
    }
}
