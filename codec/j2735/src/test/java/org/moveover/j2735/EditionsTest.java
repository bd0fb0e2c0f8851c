package org.moveover.j2735;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.camp.RoadsideSafetyMessage;
import org.moveover.j2735.rsa.RoadSideAlert;
import org.moveover.j2735.rsm.RoadSafetyMessage;

/** Messages of earlier editions, of later ones, and of the draft that shares an id. */
class EditionsTest {
    @ParameterizedTest
    @CsvSource({
        "sspTimRights, sspLocationRights, sspMsgRights1, sspMsgRights2, duratonTime",
        "notUsed, notUsed1, notUsed2, notUsed3, durationTime"
    })
    void olderFieldNamesAreRead(String first, String second, String third, String fourth, String duration) {
        MessageFrame frame = MessageFrame.of(Samples.tim());
        List<String> renamed = Stream.of(J2735.toJer(frame), J2735.toXer(frame))
                .map(text -> text.replace("doNotUse1", first)
                        .replace("doNotUse2", second)
                        .replace("doNotUse3", third)
                        .replace("doNotUse4", fourth)
                        .replace("durationTime", duration))
                .toList();

        assertThat(J2735.fromJer(renamed.getFirst())).isEqualTo(frame);
        assertThat(J2735.fromXer(renamed.getLast())).isEqualTo(frame);
    }

    @Test
    void fieldOfALaterEditionIsKeptAndSentOn() {
        // An extended RSA that announces three additions, of which the second is there: two octets.
        byte[] sent = HexFormat.of().parseHex("001B09" + "80050201" + "0480AAF340");

        MessageFrame frame = J2735.decode(sent);

        assertThat(((RoadSideAlert) frame.value()).extensions())
                .isEqualTo(new Extensions(List.of(new Extensions.Addition(1, Octets.fromHex("ABCD"))), 3));
        assertThat(J2735.encode(frame)).isEqualTo(sent);
        assertThat(J2735.toJer(frame)).endsWith("\"typeEvent\":513,\"_ext1\":\"ABCD\",\"_extSlots\":3}}");
    }

    @Test
    void unknownMessagePassesAsOctets() {
        byte[] sent = HexFormat.of().parseHex("002902ABCD");

        MessageFrame frame = J2735.decode(sent);

        assertThat(frame).isEqualTo(new MessageFrame(41, new OpaqueMessage(Octets.fromHex("ABCD"))));
        assertThat(J2735.toJer(frame)).isEqualTo("{\"messageId\":41,\"value\":\"ABCD\"}");
        assertThat(J2735.encode(frame)).isEqualTo(sent);
    }

    @Test
    void twoRsmsAreToldApartByTheirBytes() {
        var values = new Values(33);
        List<MessageFrame> rsms = Stream.generate(() -> (MessageFrame) values.any(Schema.FRAME))
                .filter(frame -> frame.messageId() == RoadSafetyMessage.ID)
                .limit(500)
                .toList();

        assertThat(rsms)
                .anyMatch(frame -> frame.value() instanceof RoadSafetyMessage)
                .anyMatch(frame -> frame.value() instanceof RoadsideSafetyMessage)
                .allSatisfy(frame -> {
                    byte[] bytes = J2735.encode(frame);
                    RsmLayout other =
                            frame.value() instanceof RoadSafetyMessage ? RsmLayout.CAMP_DRAFT : RsmLayout.PUBLISHED;
                    assertThat(J2735.decode(bytes)).isEqualTo(frame);
                    assertThatThrownBy(() -> J2735.decode(bytes, other)).isInstanceOf(J2735Exception.class);
                });
    }
}
