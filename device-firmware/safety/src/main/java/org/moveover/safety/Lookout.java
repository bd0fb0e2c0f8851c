package org.moveover.safety;

import static java.util.Comparator.naturalOrder;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.Zone;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.HeardAdvisories;
import org.moveover.zone.air.HeardZones;
import org.moveover.zone.air.Responder;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.ZoneKey;
import org.moveover.zone.geo.Headings;

/**
 * The rules for one oncoming vehicle: tell it what is heard and where the vehicle is, and ask it for advice. Every
 * {@code now} is from one clock, which may differ from the receiver's. Not thread-safe.
 */
public final class Lookout {
    /** A responder sends ten times a second; this long without a word, it has left or is out of range. */
    private static final Duration RESPONDER_LIFE = Duration.ofSeconds(3);

    private static final int MAX_RESPONDERS = 128;

    /** How far the reports of a unit and of a gateway in the same vehicle may differ. */
    private static final double ABOARD_METERS = 2;

    private static final double ABOARD_LAG_SECONDS = 0.25;
    private static final Speed ABOARD_SPEED = Speed.mph(3);

    private final Thresholds thresholds;
    private final HeardZones heardZones = new HeardZones();
    private final HeardAdvisories heardAdvisories = new HeardAdvisories();
    private final Recent<Object, Responder> responders = new Recent<>(RESPONDER_LIFE, MAX_RESPONDERS);
    private final Trail trail = new Trail();
    private final SpeedRule speedRule;
    private final CollisionRule collisionRule;
    private final Arbiter arbiter;
    private @Nullable Fix fix;
    private Instant fixedAt;

    public Lookout(Thresholds thresholds, VehicleClass vehicle, Instant now) {
        this.thresholds = thresholds;
        this.speedRule = new SpeedRule(thresholds);
        this.collisionRule = new CollisionRule(thresholds, vehicle);
        this.arbiter = new Arbiter(thresholds);
        this.fixedAt = now;
    }

    /** A zone that cannot be read throws a {@link org.moveover.zone.BadInputException}, and changes nothing. */
    public void hear(AirMessage message, Instant now) {
        switch (message) {
            case AirMessage.Tim tim when HeardZones.isZone(tim) -> heardZones.hear(tim, now);
            case AirMessage.Tim tim -> heardAdvisories.hear(tim, now);
            // Responders that send no id must not take each other's place.
            case Responder one ->
                responders.put(one.id().equals(TemporaryId.NONE) ? one.position() : one.id(), one, now);
            default -> {}
        }
    }

    public void moveTo(Fix newFix, Instant now) {
        trail.add(newFix);
        fix = newFix;
        fixedAt = now;
    }

    /** The latest fix, or null if it is too old to use. */
    public @Nullable Fix fix(Instant now) {
        return isLost(now) ? null : fix;
    }

    public Advice advise(Instant now) {
        if (isLost(now)) {
            return Advice.caution(Cue.Caution.NO_POSITION);
        }
        return fix == null ? Advice.NONE : arbiter.choose(find(fix, now), now);
    }

    private boolean isLost(Instant now) {
        return Recent.isOver(fixedAt, thresholds.fixLife(), now);
    }

    private Findings find(Fix fix, Instant now) {
        Map<ZoneKey, Zone> zones = heardZones.zones(now);
        // Either clock may be wrong, and neither may blind the unit by itself.
        zones.values().removeIf(zone -> !zone.appliesAt(fix.time()) && !zone.appliesAt(now));
        List<Responder> heard = responders.at(now);
        List<Responder> standing = heard.stream()
                .filter(responder -> standsAtKnownPlace(responder) && !Overpass.separates(trail, responder))
                .toList();
        List<Approach> approaches = zones.entrySet().stream()
                .flatMap(zone -> Approach.of(zone.getKey(), zone.getValue(), fix, thresholds).stream())
                .filter(driver -> !isOnAnotherLevel(driver.zone(), heard))
                .toList();

        var found = new Findings();
        List<String> advisories = heardAdvisories.wordsAt(fix, now);
        if (!advisories.isEmpty()) {
            found.add(new Cue.Traveler(advisories));
        }
        approaches.forEach(driver -> LaneRule.apply(driver, standing, found));
        speedRule.apply(approaches, found);
        collisionRule.apply(trail, standing, zones, found);

        if (heard.stream().anyMatch(responder -> isAboard(fix, responder))) {
            found.dangers().clear();
        }
        if (thresholds.harmlessSpeed().isAbove(fix.speed())) {
            found.dangers().replaceAll(danger -> danger.atMost(Threat.Level.APPROACHING));
        }
        shareExcessSpeed(found.dangers());
        return found;
    }

    /** A zone has no elevation of its own, but the responders in it have. */
    private boolean isOnAnotherLevel(Zone zone, List<Responder> responders) {
        if (responders.stream().noneMatch(responder -> Overpass.separates(trail, responder))) {
            return false;
        }
        List<Responder> onScene = responders.stream()
                .filter(responder -> standsAtKnownPlace(responder) && Post.isInside(zone, responder.position(), 0))
                .toList();
        return !onScene.isEmpty() && onScene.stream().allMatch(responder -> Overpass.separates(trail, responder));
    }

    private boolean standsAtKnownPlace(Responder responder) {
        Double accuracy = responder.accuracy();
        return thresholds.harmlessSpeed().isAbove(responder.speed())
                && (accuracy == null || accuracy <= thresholds.roadClass());
    }

    /** Whether this unit rides in that responder's vehicle, which then is arriving and no threat. */
    private static boolean isAboard(Fix fix, Responder responder) {
        Double heading = fix.heading();
        Double its = responder.heading();
        if (heading == null || its == null || Headings.apart(heading, its) > Approach.HEADING_TOLERANCE) {
            return false;
        }
        double range = fix.position().metersTo(responder.position());
        double bearing = Math.toRadians(fix.position().headingTo(responder.position()) - heading);
        return Math.abs(fix.speed().minus(responder.speed()).metersPerSecond()) <= ABOARD_SPEED.metersPerSecond()
                && Math.abs(range * Math.sin(bearing)) <= ABOARD_METERS
                && range <= ABOARD_METERS + fix.speed().metersPerSecond() * ABOARD_LAG_SECONDS;
    }

    /** The alarm grows louder with the excess speed, whichever rule finds the gravest danger. */
    private static void shareExcessSpeed(List<Danger> dangers) {
        Speed excess =
                dangers.stream().map(Danger::excessSpeed).max(naturalOrder()).orElse(Speed.ZERO);
        dangers.replaceAll(danger -> danger.exceedingBy(excess));
    }
}
