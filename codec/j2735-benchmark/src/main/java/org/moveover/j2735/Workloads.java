package org.moveover.j2735;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.bsm.BasicSafetyMessage;
import org.moveover.j2735.bsm.BasicVehicleRole;
import org.moveover.j2735.bsm.BrakeSystemStatus;
import org.moveover.j2735.bsm.BsmCoreData;
import org.moveover.j2735.bsm.PartII;
import org.moveover.j2735.bsm.SupplementalVehicleExtensions;
import org.moveover.j2735.bsm.VehicleClassification;
import org.moveover.j2735.bsm.VehicleData;
import org.moveover.j2735.bsm.VehicleSafetyExtensions;
import org.moveover.j2735.bsm.VehicleSize;
import org.moveover.j2735.common.AccelerationSet4Way;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.IntersectionReferenceId;
import org.moveover.j2735.common.PathHistory;
import org.moveover.j2735.common.PathHistoryPoint;
import org.moveover.j2735.common.PathPrediction;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.common.PositionalAccuracy;
import org.moveover.j2735.common.TransmissionState;
import org.moveover.j2735.common.VehicleType;
import org.moveover.j2735.map.ConnectingLane;
import org.moveover.j2735.map.Connection;
import org.moveover.j2735.map.GenericLane;
import org.moveover.j2735.map.IntersectionGeometry;
import org.moveover.j2735.map.LaneAttributes;
import org.moveover.j2735.map.LaneDirection;
import org.moveover.j2735.map.LaneTypeAttributes;
import org.moveover.j2735.map.Maneuver;
import org.moveover.j2735.map.MapData;
import org.moveover.j2735.node.NodeAttributeSetXY;
import org.moveover.j2735.node.NodeLatLon;
import org.moveover.j2735.node.NodeListXY;
import org.moveover.j2735.node.NodeOffsetPointXY;
import org.moveover.j2735.node.NodeXY;
import org.moveover.j2735.tim.DirectionOfUse;
import org.moveover.j2735.tim.FrameContent;
import org.moveover.j2735.tim.GeographicalPath;
import org.moveover.j2735.tim.OffsetSystem;
import org.moveover.j2735.tim.RoadSignId;
import org.moveover.j2735.tim.TravelerDataFrame;
import org.moveover.j2735.tim.TravelerInfoType;
import org.moveover.j2735.tim.TravelerInformation;

/** Made-up messages with the size and make-up of those in the logs of American deployments. */
@NullMarked
final class Workloads {
    private static final Position3D HERE = new Position3D(399_500_000, -830_500_000, 2200);

    private final Random random = new Random(2735);

    private Workloads() {}

    static List<byte[]> all() {
        var workloads = new Workloads();
        return List.of(J2735.encode(workloads.bsm()), J2735.encode(workloads.tim()), J2735.encode(workloads.map()));
    }

    /** A trail of 15 points, and the vehicle's class. */
    private BasicSafetyMessage bsm() {
        var core = BsmCoreData.builder()
                .msgCnt(81)
                .id(Octets.ofInt(random.nextInt()))
                .secMark(10_894)
                .lat(HERE.lat())
                .lon(HERE.lon())
                .elev(2200)
                .accuracy(new PositionalAccuracy(40, 30, 12_000))
                .transmission(TransmissionState.FORWARD_GEARS)
                .speed(1453)
                .heading(7200)
                .angle(3)
                .accelSet(AccelerationSet4Way.UNAVAILABLE)
                .brakes(BrakeSystemStatus.UNAVAILABLE)
                .size(new VehicleSize(190, 480));
        var safety = VehicleSafetyExtensions.builder()
                .pathHistory(new PathHistory(
                        times(15, i -> new PathHistoryPoint(within(9000), within(9000), within(200), 300 * (i + 1)))))
                .pathPrediction(new PathPrediction(32_767, 200));
        var supplement = SupplementalVehicleExtensions.builder()
                .classDetails(VehicleClassification.builder()
                        .keyType(10)
                        .role(BasicVehicleRole.BASIC_VEHICLE)
                        .hpmsType(VehicleType.CAR)
                        .fuelType(1)
                        .build())
                .vehicleData(VehicleData.builder().height(38).mass(40).build());
        return new BasicSafetyMessage(core.build(), List.of(PartII.of(safety.build()), PartII.of(supplement.build())));
    }

    /** One sign, for a named path of 38 absolute nodes. */
    private TravelerInformation tim() {
        var region = GeographicalPath.builder()
                .name("eastbound_milepost_221.2_to_235.2_winter_road_conditions")
                .anchor(HERE)
                .laneWidth(5000)
                .directionality(DirectionOfUse.BOTH)
                .closedPath(false)
                .direction(HeadingSlice.of(80, 100))
                .description(OffsetSystem.xy(times(
                        38, i -> new NodeXY(new NodeLatLon(HERE.lon() + 76_000 * i, HERE.lat() + within(9000))))));
        var frame = TravelerDataFrame.builder()
                .frameType(TravelerInfoType.ADVISORY)
                .msgId(new RoadSignId(HERE, HeadingSlice.ALL))
                .startYear(2026)
                .startTime(31_306)
                .durationTime(1440)
                .priority(5)
                .regions(region.build())
                .content(FrameContent.advisory(5895, 5907));
        return TravelerInformation.builder()
                .msgCnt(26)
                .timeStamp(31_306)
                .packetId(Octets.fromHex("00000000000009698C"))
                .dataFrames(frame.build())
                .build();
    }

    /** An intersection of 20 lanes, with nodes of mixed sizes. */
    private MapData map() {
        var intersection = IntersectionGeometry.builder()
                .id(new IntersectionReferenceId(12_111))
                .revision(3)
                .refPoint(HERE)
                .laneWidth(366)
                .laneSet(times(20, i -> lane(i + 1, i % 5 < 3)));
        return MapData.builder()
                .msgIssueRevision(3)
                .intersections(intersection.build())
                .build();
    }

    private GenericLane lane(int id, boolean ingress) {
        var lane = GenericLane.builder()
                .laneId(id)
                .laneAttributes(new LaneAttributes(
                        Flags.of(ingress ? LaneDirection.INGRESS_PATH : LaneDirection.EGRESS_PATH),
                        Flags.of(),
                        new LaneTypeAttributes.Vehicle(Flags.of())))
                .nodeList(new NodeListXY.Nodes(times(ingress ? 6 : 2, i -> node())));
        if (!ingress) {
            return lane.egressApproach(id / 3).build();
        }
        Flags<Maneuver> straight = Flags.of(Maneuver.STRAIGHT_ALLOWED);
        return lane.ingressApproach(id / 3)
                .maneuvers(straight)
                .connectsTo(new Connection(new ConnectingLane(21 - id, straight), null, id / 3, null, 1))
                .build();
    }

    private NodeXY node() {
        return new NodeXY(
                NodeOffsetPointXY.offset(within(1500), within(9000)),
                random.nextBoolean()
                        ? NodeAttributeSetXY.builder().dElevation(within(30)).build()
                        : null);
    }

    private int within(int reach) {
        return random.nextInt(-reach, reach);
    }

    private static <T> List<T> times(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }
}
