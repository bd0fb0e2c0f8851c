package org.moveover.j2735.node;

import java.util.List;
import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Case;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.asn1.Unit;
import org.moveover.j2735.asn1.UnknownAlternative;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.common.RegulatorySpeedLimit;
import org.moveover.j2735.element.RoadwayCrownAngle;

/** A measurement of a lane at a node. */
@Choice
public sealed interface LaneDataAttribute {
    record PathEndPointAngle(
            @Range(min = -150, max = 150) @Unit("1 degree") int angle) implements LaneDataAttribute {}

    record LaneCrownPointCenter(@RoadwayCrownAngle int angle) implements LaneDataAttribute {}

    record LaneCrownPointLeft(@RoadwayCrownAngle int angle) implements LaneDataAttribute {}

    record LaneCrownPointRight(@RoadwayCrownAngle int angle) implements LaneDataAttribute {}

    record LaneAngle(
            @Range(min = -180, max = 180) @Unit("1.5 degree")
            int angle) implements LaneDataAttribute {}

    record SpeedLimits(@Size(max = 9) List<RegulatorySpeedLimit> limits) implements LaneDataAttribute {
        public SpeedLimits {
            limits = List.copyOf(limits);
        }
    }

    @Alternative("regional")
    record RegionSpecific(
            @Size(max = 4) @Case(id = 2, type = LaneDataJapan.class)
            List<Regional> regional) implements LaneDataAttribute {
        public RegionSpecific {
            regional = List.copyOf(regional);
        }
    }

    record Unknown(int index, Octets encoding) implements LaneDataAttribute, UnknownAlternative {}
}
