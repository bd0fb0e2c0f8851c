package org.moveover.portal.roads;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.moveover.zone.BadInputException;
import org.moveover.zone.Carriageway;
import org.moveover.zone.LaneChange;
import org.moveover.zone.Mutcd;
import org.moveover.zone.Speed;
import org.moveover.zone.Stretch;
import org.moveover.zone.geo.Bounds;
import org.moveover.zone.geo.Headings;
import org.moveover.zone.geo.Line;
import org.moveover.zone.geo.Position;
import org.moveover.zone.geo.Station;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Finds the carriageway that a tap means, and follows it. */
@Service
@Transactional
public class RoadNetwork {
    /** A heading given as a point of the compass can be 45 degrees off, and a road bends. */
    private static final double HEADING_TOLERANCE = 70;

    /** The line runs on this far before the first advisory and beyond the zone's end. */
    private static final double MARGIN_METERS = 100;

    private static final double WIDEST_MEDIAN_METERS = 200;
    private static final double SHORTEST_ZONE_METERS = 10;

    private final RoadRepository roads;
    private final RoadSettings settings;
    private final Junctions junctions;

    /** A leg near a tap; {@code gap} is the distance to the middle of its lanes. */
    private record Hit(Leg leg, double along, double gap) {}

    RoadNetwork(RoadRepository roads, RoadSettings settings) {
        this.roads = roads;
        this.settings = settings;
        this.junctions = new Junctions(roads);
    }

    /** The stretch that begins at the tap. It is shorter where the mapped road ends. */
    public Placement place(Tap tap, double length) {
        return place(best(tap).orElseThrow(() -> noRoad(tap)), length);
    }

    /** Whether {@link #place} would find a road. */
    public boolean reaches(Tap tap) {
        return best(tap).isPresent();
    }

    /** The stretch beside this one that runs the other way. */
    public Placement opposite(Carriageway road, Stretch extent) {
        Position start = road.line().pointAt(extent.from());
        double heading = road.line().headingAt(extent.from());
        Optional<Road> own = best(Tap.at(start, OptionalDouble.of(heading)))
                .map(hit -> hit.leg().road());
        var across = new Tap(start, OptionalDouble.of(heading + 180), WIDEST_MEDIAN_METERS, RoadRepository.ALL_ZOOMS);
        Hit hit = hits(across)
                .filter(other -> own.isEmpty() || isTwin(own.get(), other.leg().road()))
                .min(comparingDouble(Hit::gap))
                .orElseThrow(() -> new BadInputException("this road has no other direction here"));
        return place(hit, extent.length());
    }

    /** The carriageway, continued along the mapped road until its line is that long, if the road goes so far. */
    public Carriageway extended(Carriageway road, double length) {
        Line line = road.line();
        double missing = length - line.length();
        var end = Tap.at(line.points().getLast(), OptionalDouble.of(line.headingAt(line.length())));
        Optional<Hit> hit = missing <= 0 ? Optional.empty() : best(end).filter(near -> near.gap() < road.laneWidth());
        if (hit.isEmpty()) {
            return road;
        }
        Course.Cut more = new Course(junctions, hit.get().leg(), hit.get().along())
                .follow(SHORTEST_ZONE_METERS, missing + MARGIN_METERS, settings);
        Line onward = more.road().line();
        if (onward.length() - more.at() < 1) {
            return road;
        }
        var points = new ArrayList<>(line.points());
        onward.slice(more.at(), onward.length()).points().stream().skip(1).forEach(points::add);
        var changes = new ArrayList<>(road.laneChanges());
        if (more.road().lanesAt(more.at()) == road.lanesAt(line.length())) {
            more.road().laneChanges().stream()
                    .filter(change -> change.at() > more.at())
                    .map(change -> new LaneChange(
                            Course.centimeters(change.at() - more.at() + line.length()),
                            change.side(),
                            change.change()))
                    .forEach(changes::add);
        }
        return new Carriageway(
                new Line(points),
                road.roadType(),
                road.postedSpeed(),
                road.firstLanes(),
                changes,
                road.laneWidth(),
                road.mapAccuracy());
    }

    /** Spots on the most important roads of an area, those nearest to its middle first. */
    public List<Tap> mainRoadsIn(Bounds area, int count) {
        var middle = new Position((area.west() + area.east()) / 2, (area.south() + area.north()) / 2);
        return roads.roadsIn(area, RoadRepository.ALL_ZOOMS).stream()
                .map(road -> road.legs().getFirst())
                .sorted(comparingDouble((Leg leg) -> leg.road().roadClass().rank)
                        .thenComparingDouble(leg -> leg.line().metersTo(middle)))
                .limit(count)
                .map(leg -> {
                    double along = leg.line().length() / 2;
                    return Tap.at(
                            leg.line().pointAt(along, leg.offset()),
                            OptionalDouble.of(leg.line().headingAt(along)));
                })
                .toList();
    }

    private Placement place(Hit hit, double length) {
        Road road = hit.leg().road();
        double approach = Math.max(
                Mutcd.closureAdvisoryMeters(
                        road.roadClass().typeAt(road.speed(), road.lanes().isOneWay()), road.speed()),
                Mutcd.speedAdvisoryMeters(road.speed(), Speed.ZERO));
        Course.Cut cut = new Course(junctions, hit.leg(), hit.along())
                .follow(approach + MARGIN_METERS, length + MARGIN_METERS, settings);
        Line line = cut.road().line();
        double last = Math.floor(line.length() * 100) / 100;
        double start = Math.max(0, Math.min(cut.at(), Course.centimeters(last - SHORTEST_ZONE_METERS)));
        return new Placement(
                cut.road(),
                new Stretch(start, Math.min(start + length, last)),
                PlaceNames.of(road, line, start),
                PlaceNames.near(road, line, start, roads));
    }

    private Optional<Hit> best(Tap tap) {
        return hits(tap)
                .min(comparingDouble((Hit hit) -> unlikeliness(hit, tap))
                        .thenComparing(hit -> hit.leg().road().id()));
    }

    private Stream<Hit> hits(Tap tap) {
        return roads.roadsIn(Bounds.around(tap.position(), tap.reach()), tap.zoom()).stream()
                .flatMap(road -> road.legs().stream())
                .flatMap(leg -> hit(leg, tap).stream());
    }

    private static Optional<Hit> hit(Leg leg, Tap tap) {
        Line line = leg.line();
        Optional<Station> station = tap.heading().isPresent()
                ? line.locate(tap.position(), Headings.normal(tap.heading().getAsDouble()), HEADING_TOLERANCE)
                : Optional.of(line.locate(tap.position()));
        return station.map(at -> {
                    double along = Math.clamp(at.along(), 0, line.length());
                    return new Hit(leg, along, Math.hypot(at.offset() - leg.offset(), at.along() - along));
                })
                .filter(hit -> hit.gap() <= tap.reach());
    }

    /** In metres off the pavement. Where roads cross or a finger covers several, the more important one is meant. */
    private static double unlikeliness(Hit hit, Tap tap) {
        double offPavement = Math.max(0, hit.gap() - hit.leg().lanes() * Carriageway.USUAL_LANE_WIDTH / 2);
        return offPavement + hit.gap() / 10 + hit.leg().road().roadClass().rank * tap.reach() / 100;
    }

    private static boolean isTwin(Road own, Road other) {
        boolean sameClass = own.roadClass() == other.roadClass();
        boolean unnamed = other.name().isEmpty() && other.routes().isEmpty();
        return own.id().equals(other.id())
                || (own.lanes().isOneWay()
                        && sameClass
                        && (own.sharesRouteWith(other)
                                || own.sharesNameWith(other)
                                || unnamed
                                || own.roadClass() == RoadClass.MOTORWAY));
    }

    private BadInputException noRoad(Tap tap) {
        String place = String.format(
                Locale.ROOT,
                "within %.0f m of longitude %.5f, latitude %.5f",
                tap.reach(),
                tap.position().lon(),
                tap.position().lat());
        if (roads.sources().isEmpty()) {
            return BadInputException.inField("geometry", "no road lies " + place + ": no roads are loaded yet");
        }
        if (best(new Tap(tap.position(), OptionalDouble.empty(), tap.reach(), tap.zoom()))
                .isPresent()) {
            return BadInputException.inField("heading", "no road " + place + " runs in that direction");
        }
        return BadInputException.inField("geometry", "no road lies " + place);
    }
}
