package org.moveover.safety;

import static java.util.Comparator.comparingDouble;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.moveover.zone.Mutcd;
import org.moveover.zone.Stretch;
import org.moveover.zone.Zone;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.geo.Station;

/**
 * The responders' vehicles along one zone, in the order in which traffic meets them. Each works it out alone from the
 * EVAs that it hears, and so knows where the zone really starts and whose turn it is to send it.
 */
public final class Lineup {
    /** The next vehicle takes over after this long. */
    static final Duration SILENCE = Duration.ofSeconds(2);

    /** Each place in line waits this much longer, so that two vehicles do not take over at once. */
    private static final Duration STAGGER = Duration.ofMillis(200);

    /** The last place still takes over within 3 s. */
    private static final int STAGGERED_PLACES = 4;

    /** Nearer than this along the road, two receivers cannot tell which vehicle is first. */
    private static final double ABREAST_METERS = 5;

    /** A vehicle that is heard this soon after our own arrival may well have been there before. */
    private static final Duration FIRST_HEARING = Duration.ofSeconds(1);

    /** Only a vehicle on the road extends it: one farther out may be across the median. */
    private static final double ROADSIDE_METERS = 2;

    /** Whole steps, so that all vehicles arrive at the same start. */
    private static final int STEP_METERS = 10;

    private record Place(Parked vehicle, Station at) {
        boolean precedes(Place other) {
            return isAhead(other, vehicle.since().isBefore(other.vehicle.since().plus(FIRST_HEARING)));
        }

        /** An order on which all agree, however differently they remember the arrivals. */
        boolean outranks(Place other) {
            return isAhead(other, vehicle.id().value() < other.vehicle.id().value());
        }

        private boolean isAhead(Place other, boolean ifAbreast) {
            double lead = other.at.along() - at.along();
            return Math.abs(lead) > ABREAST_METERS ? lead > 0 : ifAbreast;
        }
    }

    private final Zone zone;
    private final List<Place> places;

    public Lineup(Zone zone, Set<Parked> parked) {
        this.zone = zone;
        this.places = parked.stream()
                .map(vehicle -> new Place(vehicle, zone.road().line().locate(vehicle.position())))
                .filter(place -> place.at.along() >= 0
                        && place.at.along() <= zone.end() + Post.VERGE_METERS
                        && Approach.isOn(zone.road(), place.at, Post.VERGE_METERS))
                .sorted(comparingDouble(place -> place.at.along()))
                .toList();
    }

    /**
     * Metres by which the zone starts earlier than declared. A vehicle parked in the buffer moves the start to itself,
     * and with it the buffer, in which the next may stand.
     */
    public int extension() {
        double buffer = Mutcd.bufferMeters(zone.road().postedSpeed());
        double start = zone.start();
        for (Place place : places.reversed()) {
            if (place.vehicle.settled()
                    && new Stretch(start - buffer, start).contains(place.at.along())
                    && Approach.isOn(zone.road(), place.at, ROADSIDE_METERS)) {
                start = place.at.along();
            }
        }
        return STEP_METERS * (int) ((zone.start() - start) / STEP_METERS);
    }

    /**
     * For how long after hearing the zone from another a vehicle leaves the sending to it; zero for the first in line.
     * Where two each think the other first, the one that waits less becomes the sender and stays it.
     */
    public Duration patienceOf(TemporaryId vehicle) {
        Optional<Place> own = places.stream()
                .filter(place -> place.vehicle.id().equals(vehicle))
                .findFirst();
        boolean first = places.stream()
                .filter(place -> !place.vehicle.id().equals(vehicle))
                .noneMatch(other -> own.map(other::precedes).orElse(true));
        long rank = places.stream()
                .filter(other -> own.map(other::outranks).orElse(true))
                .count();
        return first ? Duration.ZERO : SILENCE.plus(STAGGER.multipliedBy(Math.min(rank, STAGGERED_PLACES)));
    }
}
