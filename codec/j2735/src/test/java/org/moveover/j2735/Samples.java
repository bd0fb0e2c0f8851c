package org.moveover.j2735;

import java.util.List;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.bsm.BasicSafetyMessage;
import org.moveover.j2735.bsm.BrakeSystemStatus;
import org.moveover.j2735.bsm.BsmCoreData;
import org.moveover.j2735.bsm.ExteriorLight;
import org.moveover.j2735.bsm.PartII;
import org.moveover.j2735.bsm.VehicleSafetyExtensions;
import org.moveover.j2735.bsm.VehicleSize;
import org.moveover.j2735.common.AccelerationSet4Way;
import org.moveover.j2735.common.FullPositionVector;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.common.PositionalAccuracy;
import org.moveover.j2735.common.ResponseType;
import org.moveover.j2735.common.TransmissionAndSpeed;
import org.moveover.j2735.common.TransmissionState;
import org.moveover.j2735.element.Elevation;
import org.moveover.j2735.eva.EmergencyVehicleAlert;
import org.moveover.j2735.itis.ResponderGroupAffected;
import org.moveover.j2735.node.NodeXY;
import org.moveover.j2735.rsa.RoadSideAlert;
import org.moveover.j2735.tim.DirectionOfUse;
import org.moveover.j2735.tim.FrameContent;
import org.moveover.j2735.tim.FrameId;
import org.moveover.j2735.tim.GeographicalPath;
import org.moveover.j2735.tim.OffsetSystem;
import org.moveover.j2735.tim.TravelerDataFrame;
import org.moveover.j2735.tim.TravelerInfoType;
import org.moveover.j2735.tim.TravelerInformation;

/** Small messages built by hand, as a user of the library would build them. */
public final class Samples {
    public static final Position3D ANCHOR = Position3D.ofDegrees(39.95, -83.05);

    private Samples() {}

    public static TravelerInformation tim() {
        return tim(frame());
    }

    public static TravelerInformation tim(TravelerDataFrame... frames) {
        return TravelerInformation.builder()
                .msgCnt(1)
                .packetId(Octets.fromHex("0102030405060708FF"))
                .dataFrames(frames)
                .build();
    }

    /** "Right lane closed ahead", for 600 m of an eastbound road. */
    public static TravelerDataFrame frame() {
        return frame(GeographicalPath.builder()
                .anchor(ANCHOR)
                .laneWidth(1100)
                .directionality(DirectionOfUse.FORWARD)
                .direction(HeadingSlice.of(80, 100))
                .description(OffsetSystem.xy(
                        List.of(NodeXY.offset(0, 0), NodeXY.offset(30_000, 0), NodeXY.offset(30_000, 400))))
                .build());
    }

    public static TravelerDataFrame frame(GeographicalPath region) {
        return TravelerDataFrame.builder()
                .frameType(TravelerInfoType.ADVISORY)
                .msgId(FrameId.NONE)
                .startYear(2026)
                .startTime(177_955)
                .durationTime(10)
                .priority(5)
                .regions(region)
                .content(FrameContent.advisory(8196, 771))
                .build();
    }

    public static BasicSafetyMessage bsm() {
        var core = BsmCoreData.builder()
                .msgCnt(7)
                .id(Octets.ofInt(0xCAFE0001))
                .secMark(31_200)
                .lat(ANCHOR.lat())
                .lon(ANCHOR.lon())
                .elev(Elevation.UNAVAILABLE)
                .accuracy(PositionalAccuracy.UNAVAILABLE)
                .transmission(TransmissionState.FORWARD_GEARS)
                .speed(1453)
                .heading(7200)
                .angle(0)
                .accelSet(AccelerationSet4Way.UNAVAILABLE)
                .brakes(BrakeSystemStatus.UNAVAILABLE)
                .size(new VehicleSize(190, 480))
                .build();
        var safety = VehicleSafetyExtensions.builder()
                .lights(Flags.of(ExteriorLight.LEFT_TURN_SIGNAL_ON))
                .build();
        return BasicSafetyMessage.builder()
                .coreData(core)
                .partII(PartII.of(safety))
                .build();
    }

    public static EmergencyVehicleAlert eva() {
        var position = FullPositionVector.builder()
                .lat(ANCHOR.lat())
                .lon(ANCHOR.lon())
                .heading(7200)
                .speed(new TransmissionAndSpeed(TransmissionState.PARK, 0))
                .build();
        return EmergencyVehicleAlert.builder()
                .id(Octets.ofInt(0x0BADCAFE))
                .rsaMsg(RoadSideAlert.builder()
                        .msgCnt(3)
                        .typeEvent(1796)
                        .position(position)
                        .build())
                .responseType(ResponseType.EMERGENCY)
                .responderType(ResponderGroupAffected.STATE_POLICE_UNITS)
                .build();
    }
}
