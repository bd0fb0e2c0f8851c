package org.moveover.j2735;

import java.util.Objects;
import org.moveover.j2735.asn1.Case;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Open;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Root;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.bsm.BasicSafetyMessage;
import org.moveover.j2735.camp.RoadsideSafetyMessage;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.eva.EmergencyVehicleAlert;
import org.moveover.j2735.map.MapData;
import org.moveover.j2735.psm.PersonalSafetyMessage;
import org.moveover.j2735.rsa.RoadSideAlert;
import org.moveover.j2735.rsm.RoadSafetyMessage;
import org.moveover.j2735.rtcm.RtcmCorrections;
import org.moveover.j2735.spat.Spat;
import org.moveover.j2735.testmessage.TestMessage;
import org.moveover.j2735.tim.TravelerInformation;

/** What goes over the air: a message, behind the id that says which it is. */
@Root
@Sequence
public record MessageFrame(
        @Range(max = 32767) int messageId,

        @Open(otherwise = OpaqueMessage.class)
        @Case(id = MapData.ID, type = MapData.class)
        @Case(id = Spat.ID, type = Spat.class)
        @Case(id = BasicSafetyMessage.ID, type = BasicSafetyMessage.class)
        @Case(id = EmergencyVehicleAlert.ID, type = EmergencyVehicleAlert.class)
        @Case(id = RoadSideAlert.ID, type = RoadSideAlert.class)
        @Case(id = RtcmCorrections.ID, type = RtcmCorrections.class)
        @Case(id = TravelerInformation.ID, type = TravelerInformation.class)
        @Case(id = PersonalSafetyMessage.ID, type = PersonalSafetyMessage.class)
        @Case(id = RoadSafetyMessage.ID, type = RoadSafetyMessage.class)
        @Case(id = RoadsideSafetyMessage.ID, type = RoadsideSafetyMessage.class)
        @Case(id = TestMessage.FIRST_ID, count = TestMessage.COUNT, type = TestMessage.class)
        Message value,

        Extensions extensions) {

    public MessageFrame(int messageId, Message value) {
        this(messageId, value, Extensions.NONE);
    }

    public static MessageFrame of(Message.Identified message) {
        return new MessageFrame(message.messageId(), message);
    }

    /** The frame of one of the sixteen test messages, by its number from 0. */
    public static MessageFrame test(int number, TestMessage message) {
        return new MessageFrame(TestMessage.FIRST_ID + Objects.checkIndex(number, TestMessage.COUNT), message);
    }
}
