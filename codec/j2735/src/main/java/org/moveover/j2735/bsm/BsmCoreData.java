package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;
import org.moveover.j2735.common.AccelerationSet4Way;
import org.moveover.j2735.common.PositionalAccuracy;
import org.moveover.j2735.common.TransmissionState;
import org.moveover.j2735.element.DSecond;
import org.moveover.j2735.element.Elevation;
import org.moveover.j2735.element.Heading;
import org.moveover.j2735.element.Latitude;
import org.moveover.j2735.element.Longitude;
import org.moveover.j2735.element.MsgCount;
import org.moveover.j2735.element.Speed;
import org.moveover.j2735.element.TemporaryId;

/** The part of a BSM that is always there. */
@Sequence
@Name("BSMcoreData")
public record BsmCoreData(
        @MsgCount int msgCnt,
        @TemporaryId Octets id,
        @DSecond int secMark,
        @Latitude int lat,
        @Name("long") @Longitude int lon,
        @Elevation int elev,
        PositionalAccuracy accuracy,
        TransmissionState transmission,
        @Speed int speed,
        @Heading int heading,

        @Range(min = -126, max = 127) @Unit("1.5 degree; 127 unavailable")
        int angle,

        AccelerationSet4Way accelSet,
        BrakeSystemStatus brakes,
        VehicleSize size) {
    public static BsmCoreDataBuilder builder() {
        return new BsmCoreDataBuilder();
    }
}
