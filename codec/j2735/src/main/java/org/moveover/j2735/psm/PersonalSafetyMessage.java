package org.moveover.j2735.psm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.asn1.Unit;
import org.moveover.j2735.common.AccelerationSet4Way;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.common.PathHistory;
import org.moveover.j2735.common.PathPrediction;
import org.moveover.j2735.common.Position3D;
import org.moveover.j2735.common.PositionalAccuracy;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.DSecond;
import org.moveover.j2735.element.Heading;
import org.moveover.j2735.element.MsgCount;
import org.moveover.j2735.element.Speed;
import org.moveover.j2735.element.TemporaryId;

/** The PSM: the position and motion of a person on foot or on a bicycle, or of an animal. */
@Sequence
public record PersonalSafetyMessage(
        Extensible<PersonalDeviceUserType> basicType,
        @DSecond int secMark,
        @MsgCount int msgCnt,
        @TemporaryId Octets id,
        Position3D position,
        PositionalAccuracy accuracy,
        @Speed int speed,
        @Heading int heading,
        @Nullable AccelerationSet4Way accelSet,
        @Nullable PathHistory pathHistory,
        @Nullable PathPrediction pathPrediction,
        @Nullable PropelledInformation propulsion,
        @Nullable Flags<PersonalDeviceUsageState> useState,
        @Nullable Boolean crossRequest,
        @Nullable Boolean crossState,
        @Nullable Extensible<NumberOfParticipantsInCluster> clusterSize,
        @Range(max = 100) @Unit("1 m") @Nullable Integer clusterRadius,
        @Nullable Extensible<PublicSafetyEventResponderWorkerType> eventResponderType,
        @Nullable Flags<PublicSafetyAndRoadWorkerActivity> activityType,
        @Nullable Flags<PublicSafetyDirectingTrafficSubType> activitySubType,
        @Nullable Flags<PersonalAssistive> assistType,
        @Nullable Flags<UserSizeAndBehaviour> sizing,
        @Nullable Extensible<Attachment> attachment,
        @Range(max = 200) @Unit("0.1 m") @Nullable Integer attachmentRadius,
        @Nullable Extensible<AnimalType> animalType,
        @Size(max = 4, optional = true) List<Regional> regional,
        Extensions extensions)
        implements Message.Identified {
    public static final int ID = 32;

    public PersonalSafetyMessage {
        regional = List.copyOf(regional);
    }

    public static PersonalSafetyMessageBuilder builder() {
        return new PersonalSafetyMessageBuilder();
    }

    @Override
    public int messageId() {
        return ID;
    }
}
