package org.moveover.j2735;

import static java.util.Objects.requireNonNullElse;
import static org.moveover.j2735.Fields2009.ber;
import static org.moveover.j2735.Fields2009.constant;
import static org.moveover.j2735.Fields2009.each;
import static org.moveover.j2735.Fields2009.number;
import static org.moveover.j2735.Fields2009.optional;
import static org.moveover.j2735.Fields2009.required;
import static org.moveover.j2735.Fields2009.within;

import com.beanit.asn1bean.ber.types.BerInteger;
import com.beanit.asn1bean.ber.types.BerOctetString;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.common.Circle;
import org.moveover.j2735.common.DistanceUnits;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.der.Area;
import org.moveover.j2735.der.Disc;
import org.moveover.j2735.der.Nodes;
import org.moveover.j2735.der.Outline;
import org.moveover.j2735.der.Point;
import org.moveover.j2735.der.Radius;
import org.moveover.j2735.der.Sign;
import org.moveover.j2735.der.Strip;
import org.moveover.j2735.element.Latitude;
import org.moveover.j2735.element.Longitude;
import org.moveover.j2735.node.NodeLL;
import org.moveover.j2735.node.NodeLatLon;
import org.moveover.j2735.node.NodeListLL;
import org.moveover.j2735.node.NodeListXY;
import org.moveover.j2735.node.NodeOffsetPointLL;
import org.moveover.j2735.node.NodeOffsetPointXY;
import org.moveover.j2735.tim.GeographicalPath;
import org.moveover.j2735.tim.GeographicalPathBuilder;
import org.moveover.j2735.tim.GeometricProjection;
import org.moveover.j2735.tim.NodeOffsets;
import org.moveover.j2735.tim.OffsetSystem;

/**
 * A TIM's regions, between 2009 and today. Each node of 2009 counts from the anchor, not from the node before, and real
 * senders count in 0.1 m: only so do the regions of one message line up.
 */
final class Regions2009 {
    private static final double NODE_METERS = 0.1;
    private static final double RADIUS_STEP_METERS = 0.025;
    private static final int MAX_RADIUS = 4095;
    private static final int MAX_KILOMETERS = 5000;

    private Regions2009() {}

    /** A polygon gets no shape, since no open source gives the unit of its corners. */
    static GeographicalPathBuilder read(Area area, Sign sign) {
        HeadingSlice headings = Fields2009.headings(area.getDirection());
        Outline outline = required("area", area.getArea(), given -> given);
        GeographicalPathBuilder path = GeographicalPath.builder().direction(headings);
        if (outline.getShapePointSet() != null) {
            return required("area.shapePointSet", outline.getShapePointSet(), strip -> read(strip, sign, path));
        }
        return path.description(optional(
                "area.circle",
                outline.getCircle(),
                disc -> GeometricProjection.builder()
                        .direction(requireNonNullElse(headings, HeadingSlice.NONE))
                        .extent(constant(area.getExtent(), Codes2009.EXTENT))
                        .circle(read(disc))
                        .build()));
    }

    static Area write(GeographicalPath path) {
        var area = new Area();
        area.setArea(new Outline());
        if (path.description() instanceof GeometricProjection round) {
            area.setDirection(ber(round.direction()));
            area.setExtent(ber(round.extent(), Codes2009.EXTENT));
            area.getArea().setCircle(write(round.circle()));
        } else if (path.description() instanceof OffsetSystem nodes && !Boolean.TRUE.equals(path.closedPath())) {
            area.setDirection(ber(requireNonNullElse(path.direction(), HeadingSlice.ALL)));
            area.getArea().setShapePointSet(write(path, nodes));
        } else {
            throw new J2735Exception("description", "must be an open path or a circle, for 2009");
        }
        return area;
    }

    static Position3D read(Point point) {
        return new Position3D(
                required("lat", point.getLat(), Regions2009::latitude),
                required("long", point.getLong(), Regions2009::longitude),
                Fields2009.elevation(point.getElevation()));
    }

    static Point write(Position3D position) {
        var point = new Point();
        point.setLat(ber(position.lat()));
        point.setLong(ber(position.lon()));
        point.setElevation(optional("elevation", position.elevation(), Fields2009::twoOctets));
        return point;
    }

    static int latitude(BerInteger lat) {
        return within(lat, -90 * Latitude.PER_DEGREE, Latitude.UNAVAILABLE);
    }

    /** 2009 has 180 degrees west, and later editions only the same meridian as east. */
    static int longitude(BerInteger lon) {
        int west = -180 * Longitude.PER_DEGREE;
        return within(lon, west, Longitude.UNAVAILABLE) == west ? -west : lon.intValue();
    }

    /** What a strip leaves out, its frame may give for all. */
    private static GeographicalPathBuilder read(Strip strip, Sign sign, GeographicalPathBuilder path) {
        Position3D anchor = optional("anchor", either(strip.getAnchor(), sign.getCommonAnchor()), Regions2009::read);
        path.anchor(anchor)
                .laneWidth(number(either(strip.getLaneWidth(), sign.getCommonLaneWidth())))
                .directionality(constant(
                        either(strip.getDirectionality(), sign.getCommonDirectionality()), Codes2009.DIRECTIONALITY));
        if (anchor == null || !anchor.isAvailable()) {
            return path;
        }
        List<NodeLL> nodes = required(
                "nodeList", strip.getNodeList(), list -> each(list.getBerOctetString(), node -> read(node, anchor)));
        return path.description(OffsetSystem.ll(nodes));
    }

    private static NodeLL read(BerOctetString node, Position3D anchor) {
        if (node.value.length < 4) {
            throw new J2735Exception("has " + node.value.length + " octets, and needs 4");
        }
        var in = ByteBuffer.wrap(node.value);
        Position3D at = new Plane(anchor).positionAt(in.getShort() * NODE_METERS, in.getShort() * NODE_METERS);
        return new NodeLL(new NodeLatLon(at.lon(), at.lat()));
    }

    /** The anchor moves to the middle of the path, from where the nodes reach furthest. */
    private static Strip write(GeographicalPath path, OffsetSystem nodes) {
        List<Position3D> points = required("description", nodes, given -> points(path.anchor(), given));
        var plane = Plane.amid(points);
        var strip = new Strip();
        Position3D anchor = path.anchor();
        strip.setAnchor(write(new Position3D(
                plane.origin().lat(), plane.origin().lon(), anchor == null ? null : anchor.elevation())));
        strip.setLaneWidth(ber(path.laneWidth()));
        strip.setDirectionality(ber(path.directionality(), Codes2009.DIRECTIONALITY));
        strip.setNodeList(new Nodes());
        for (Position3D point : points) {
            int node = steps(plane.eastOf(point)) << Short.SIZE | (steps(plane.northOf(point)) & 0xFFFF);
            strip.getNodeList().getBerOctetString().add(ber(Octets.ofInt(node)));
        }
        return strip;
    }

    private static int steps(double meters) {
        long steps = Math.round(meters / NODE_METERS);
        if (Math.abs(steps) > Short.MAX_VALUE) {
            throw new J2735Exception("description", "spans more than the 6,553 m that a path of 2009 can");
        }
        return (int) steps;
    }

    private static List<Position3D> points(@Nullable Position3D anchor, OffsetSystem path) {
        double scale = 1 << requireNonNullElse(path.scale(), 0);
        List<?> deltas = switch (path.offset()) {
            case NodeOffsets.XY(NodeListXY.Nodes(var nodes)) -> each(nodes, node -> node.delta());
            case NodeOffsets.LL(NodeListLL.Nodes(var nodes)) -> each(nodes, node -> node.delta());
            default -> throw new J2735Exception("has no nodes of its own");
        };
        var points = new ArrayList<Position3D>();
        for (Object delta : deltas) {
            points.add(next(points.isEmpty() ? anchor : points.getLast(), delta, scale));
        }
        return points;
    }

    private static Position3D next(@Nullable Position3D before, Object delta, double scale) {
        if (delta instanceof NodeLatLon absolute) {
            return new Position3D(absolute.lat(), absolute.lon());
        } else if (before != null && delta instanceof NodeOffsetPointXY.Offset by) {
            return new Plane(before).positionAt(by.x() * scale / 100, by.y() * scale / 100);
        } else if (before != null && delta instanceof NodeOffsetPointLL.Offset by) {
            return new Plane(before).shifted(by.lat() * scale, by.lon() * scale);
        }
        throw new J2735Exception("has a node that is regional, or has no anchor");
    }

    private static Circle read(Disc disc) {
        Position3D center = required("center", disc.getCenter(), Regions2009::read);
        Radius radius = required("raduis", disc.getRaduis(), given -> given);
        if (radius.getMiles() != null) {
            return new Circle(center, radius.getMiles().intValue(), DistanceUnits.MILE);
        } else if (radius.getKm() != null) {
            return new Circle(center, radius.getKm().intValue(), DistanceUnits.KILOMETER);
        }
        int steps = radius.getRadiusSteps().intValue();
        return steps <= MAX_RADIUS
                ? new Circle(center, steps, DistanceUnits.CM_2_5)
                : new Circle(center, (int) Math.round(steps * RADIUS_STEP_METERS), DistanceUnits.METER);
    }

    /** Beyond 819 m there are only whole miles and kilometres, and the circle grows to the next. */
    private static Disc write(Circle circle) {
        var radius = new Radius();
        long steps = Math.round(circle.radiusMeters() / RADIUS_STEP_METERS);
        if (steps <= Short.MAX_VALUE) {
            radius.setRadiusSteps(new BerInteger(steps));
        } else if (circle.units() == DistanceUnits.MILE && circle.radius() <= 2000) {
            radius.setMiles(ber(circle.radius()));
        } else {
            radius.setKm(ber((int) Math.min(MAX_KILOMETERS, Math.ceil(circle.radiusMeters() / 1000))));
        }
        var disc = new Disc();
        disc.setCenter(write(circle.center()));
        disc.setRaduis(radius);
        return disc;
    }

    private static <T> @Nullable T either(@Nullable T own, @Nullable T common) {
        return own != null ? own : common;
    }
}
