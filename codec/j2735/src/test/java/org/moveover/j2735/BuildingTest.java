package org.moveover.j2735;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.common.HeadingSlice;
import org.moveover.j2735.node.NodeLL;
import org.moveover.j2735.node.NodeListXY;
import org.moveover.j2735.node.NodeOffsetPointLL;
import org.moveover.j2735.node.NodeOffsetPointXY;
import org.moveover.j2735.node.NodeXY;
import org.moveover.j2735.testmessage.TestMessage;
import org.moveover.j2735.tim.TravelerDataFrame;
import org.moveover.j2735.tim.TravelerInformation;

class BuildingTest {
    @Test
    void messagesBuiltByHandComeBackEqualFromEveryEncoding() {
        assertThat(List.of(Samples.tim(), Samples.bsm(), Samples.eva())).allSatisfy(message -> {
            MessageFrame frame = MessageFrame.of(message);
            assertThat(J2735.decode(J2735.encode(message))).isEqualTo(frame);
            assertThat(J2735.fromJer(J2735.toJer(frame))).isEqualTo(frame);
            assertThat(J2735.fromXer(J2735.toXer(frame))).isEqualTo(frame);
        });
    }

    @Test
    void testMessageCarriesOctetsOfOurOwn() {
        byte[] sent = J2735.encode(MessageFrame.test(2, TestMessage.carrying(200, Octets.fromHex("ABCD"))));

        // Id 242, 5 octets: not extended, no header, a regional part, region 200, 2 octets, padding.
        assertThat(Octets.of(sent).toHex()).isEqualTo("00F205" + "39005579A0");
        var heard = (TestMessage) J2735.decode(sent).value();
        assertThat(heard.content(200)).contains(Octets.fromHex("ABCD"));
        assertThat(heard.content(201)).isEmpty();
    }

    @Test
    void builderNamesTheRequiredFieldThatIsLeftOut() {
        assertThatThrownBy(() -> TravelerInformation.builder().msgCnt(1).build())
                .hasMessage("TravelerInformation needs dataFrames");
    }

    @Test
    void builderChangesOneFieldOfACopy() {
        TravelerDataFrame ended = TravelerDataFrame.builder()
                .from(Samples.frame())
                .durationTime(0)
                .build();

        assertThat(ended.durationTime()).isZero();
        assertThat(ended)
                .usingRecursiveComparison()
                .ignoringFields("durationTime")
                .isEqualTo(Samples.frame());
    }

    @Test
    void listsAreCopied() {
        var nodes = new ArrayList<>(List.of(NodeXY.offset(0, 0), NodeXY.offset(1, 1)));
        var list = new NodeListXY.Nodes(nodes);

        nodes.clear();

        assertThat(list.nodes()).hasSize(2);
    }

    @Test
    void nodeTakesTheSmallestSizeOnBothAxesAndSigns() {
        int[] xyReach = {511, 1023, 2047, 4095, 8191, 32_767};
        int[] llReach = {2047, 8191, 32_767, 131_071, 2_097_151, 8_388_607};
        for (int size = 0; size < 6; size++) {
            for (int[] unit : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
                for (boolean least : List.of(true, false)) {
                    int xy = !least ? xyReach[size] : size == 0 ? 0 : xyReach[size - 1] + 1;
                    int ll = !least ? llReach[size] : size == 0 ? 0 : llReach[size - 1] + 1;
                    assertThat(NodeOffsetPointXY.offset(xy * unit[0], xy * unit[1]))
                            .hasToString("XY%d[x=%d, y=%d]", size + 1, xy * unit[0], xy * unit[1]);
                    assertThat(NodeOffsetPointLL.offset(ll * unit[0], ll * unit[1]))
                            .hasToString("LL%d[lon=%d, lat=%d]", size + 1, ll * unit[0], ll * unit[1]);
                }
            }
        }
        assertThatThrownBy(() -> NodeXY.offset(0, -32_768)).hasMessageContaining("32768 cm");
        assertThatThrownBy(() -> NodeLL.offset(Integer.MIN_VALUE, 0)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void headingSlicesStartAtNorthWithTheFirstBit() {
        assertThat(HeadingSlice.of(0, 359.9).bits()).isEqualTo(0b1000_0000_0000_0001);
        assertThat(HeadingSlice.of(80).with(100).bits()).isEqualTo(0b0001_1000_0000_0000);
        assertThat(HeadingSlice.of(-10).contains(350)).isTrue();
        assertThat(HeadingSlice.of(90).contains(89.9)).isFalse();
    }
}
