package org.moveover.j2735;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moveover.j2735.itis.ItisItem;
import org.moveover.j2735.tim.FrameContent;
import org.moveover.j2735.tim.TravelerDataFrame;

class BadInputTest {
    private static final MessageFrame TIM = MessageFrame.of(Samples.tim());

    @Test
    void faultInTheBytesIsPlacedByFieldAndBit() {
        byte[] bsm = J2735.encode(Samples.bsm());
        bsm[26] = bsm[27] = (byte) 0xFF;

        J2735Exception fault = catchThrowableOfType(J2735Exception.class, () -> J2735.decode(bsm));

        // The frame has 24 bits, the message's preamble 3, and the core data before the heading 182.
        assertThat(fault.path()).isEqualTo("value.coreData.heading");
        assertThat(fault.bit()).hasValue(24 + 3 + 182);
        assertThat(fault).hasMessageEndingWith("is outside 0..28800");
    }

    @Test
    void valueThatBreaksAConstraintIsNotSent() {
        assertThatThrownBy(() -> encodeSecond(TravelerDataFrame.builder()
                        .from(Samples.frame())
                        .priority(8)
                        .build()))
                .isInstanceOf(J2735Exception.class)
                .hasMessageMatching("value.dataFrames\\[1].priority at bit \\d+: 8 is outside 0..7");
        assertThatThrownBy(() -> encodeSecond(saying("Cañon City")))
                .hasMessageMatching(".*content.workZone\\[0].item.text at bit \\d+: U\\+00F1 is not ASCII");
        assertThatThrownBy(() -> encodeSecond(saying("seventeen letters")))
                .hasMessageEndingWith("a size of 17 is outside 1..16");
        assertThatThrownBy(() -> J2735.encode(new MessageFrame(20, Samples.tim())))
                .hasMessageEndingWith("id 20 does not stand for a TravelerInformation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "msgCnt":1     | "msgCnt":"1"             | value.msgCnt: must be a whole number
            "msgCnt":1     | "msgCnt":1.5             | value.msgCnt: must be a whole number
            "msgCnt":1     | "msgCnt":128.0           | value.msgCnt: 128 is outside 0..127
            "msgCnt":1     | "msgCnt":1e99            | value.msgCnt: must be a whole number
            "msgCnt":1     | "msgCnt":4294967297      | value.msgCnt: 4294967297 is outside 0..127
            "msgCnt":1,    | ''                       | value.msgCnt: is missing
            "msgCnt"       | "msgCount"               | value: "msgCount" is not one of msgCnt, timeStamp
            "priority":5   | "priority":5,"notUsed":0 | doNotUse1: is given twice, once as notUsed
            "forward"      | "onward"                 | directionality: "onward" is not one of unavailable
            "1800"         | "18"                     | regions[0].direction: 1 octets do not make 16 bits
            {"itis":771}   | {}                       | advisory[1].item: needs exactly one alternative, not 0
            "messageId":31 | "messageId":99           | value: must be hex, since id 99 is not known
            "value":{      | "value":[                | not JSON
            """)
    void faultInJerIsPlacedByField(String good, String bad, String message) {
        assertThatThrownBy(() -> J2735.fromJer(J2735.toJer(TIM).replace(good, bad)))
                .isInstanceOf(J2735Exception.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <msgCnt>1       | <msgCnt>one                          | value.msgCnt: "one" is not a whole number
            <priority>5     | <priority>9                          | priority: 9 is outside 0..7
            <direction>0    | <direction>2                         | is not binary digits
            <messageId>31   | <messageId>20                        | "TravelerInformation" is not one of BasicSafetyMessage
            </MessageFrame> | ''                                   | not XML
            <MessageFrame>  | <!DOCTYPE MessageFrame><MessageFrame> | XER has no DOCTYPE
            """)
    void faultInXerIsPlacedByField(String good, String bad, String message) {
        assertThatThrownBy(() -> J2735.fromXer(J2735.toXer(TIM).replace(good, bad)))
                .isInstanceOf(J2735Exception.class)
                .hasMessageContaining(message);
    }

    @Test
    void deepNestingDoesNotOverflowTheStack() {
        assertThatThrownBy(() -> J2735.fromJer("[".repeat(100_000))).isInstanceOf(J2735Exception.class);
        assertThatThrownBy(() -> J2735.fromXer("<a>".repeat(100_000))).isInstanceOf(J2735Exception.class);
    }

    @Test
    void everyTruncationIsRefused() {
        var values = new Values(4);
        for (int i = 0; i < 100; i++) {
            byte[] whole = J2735.encode((MessageFrame) values.any(Schema.FRAME));
            for (int length = 0; length < whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThat(catchThrowableOfType(J2735Exception.class, () -> J2735.decode(cut)))
                        .hasMessageContaining("cut short");
            }
        }
    }

    @Test
    void damagedFramesAreRefusedOrSurviveEveryEncoding() {
        var values = new Values(5);
        var random = new Random(5);
        int accepted = 0;
        for (int i = 0; i < 5000; i++) {
            byte[] bytes = J2735.encode((MessageFrame) values.any(Schema.FRAME));
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            accepted += AnyInput.bytes(bytes) ? 1 : 0;
        }

        assertThat(accepted).isBetween(1000, 4500);
    }

    /** Four fragments, 16,383 octets, and 32 intersections of 255 lanes: all claimed, none there. */
    @ParameterizedTest
    @CsvSource({"001FC4", "001FBFFF", "0012 13 0801F0000000000000000000000000000FFFFF"})
    void lengthThatIsOnlyClaimedCostsNoMemory(String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex.replace(" ", ""));
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        assertThat(AnyInput.bytes(bytes)).isFalse();

        long before = threads.getCurrentThreadAllocatedBytes();
        boolean unused = AnyInput.bytes(bytes);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(16_000);
    }

    @Test
    void hugeInputIsRefusedUnread() {
        assertThatThrownBy(() -> J2735.decode(new byte[20_000_000])).hasMessageContaining("too many for a message");
    }

    private static TravelerDataFrame saying(String text) {
        return TravelerDataFrame.builder()
                .from(Samples.frame())
                .content(new FrameContent.WorkZone(List.of(new ItisItem.Text(text))))
                .build();
    }

    private static byte[] encodeSecond(TravelerDataFrame frame) {
        return J2735.encode(Samples.tim(Samples.frame(), frame));
    }
}
