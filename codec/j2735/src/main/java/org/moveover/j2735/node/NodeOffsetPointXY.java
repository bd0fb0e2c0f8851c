package org.moveover.j2735.node;

import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Case;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.OffsetB10;
import org.moveover.j2735.element.OffsetB11;
import org.moveover.j2735.element.OffsetB12;
import org.moveover.j2735.element.OffsetB13;
import org.moveover.j2735.element.OffsetB14;
import org.moveover.j2735.element.OffsetB16;

/** Where a node is: centimetres east and north of the node before, in one of six sizes, or an absolute position. */
@Choice
public sealed interface NodeOffsetPointXY
        permits NodeOffsetPointXY.Offset, NodeLatLon, NodeOffsetPointXY.RegionSpecific {
    /**
     * The smallest form that holds both offsets. A form's lowest value can mean "unavailable", so it is avoided.
     *
     * @throws IllegalArgumentException beyond 327.67 m
     */
    static Offset offset(int x, int y) {
        long reach = Math.max(Math.abs((long) x), Math.abs((long) y));
        if (reach < 1 << 9) {
            return new XY1(x, y);
        } else if (reach < 1 << 10) {
            return new XY2(x, y);
        } else if (reach < 1 << 11) {
            return new XY3(x, y);
        } else if (reach < 1 << 12) {
            return new XY4(x, y);
        } else if (reach < 1 << 13) {
            return new XY5(x, y);
        } else if (reach < 1 << 15) {
            return new XY6(x, y);
        }
        throw new IllegalArgumentException("an offset of " + reach + " cm is beyond the 32767 that a node holds");
    }

    /** Any of the six sizes. */
    sealed interface Offset extends NodeOffsetPointXY {
        int x();

        int y();
    }

    @Sequence
    @Alternative("node-XY1")
    record XY1(@OffsetB10 int x, @OffsetB10 int y) implements Offset {}

    @Sequence
    @Alternative("node-XY2")
    record XY2(@OffsetB11 int x, @OffsetB11 int y) implements Offset {}

    @Sequence
    @Alternative("node-XY3")
    record XY3(@OffsetB12 int x, @OffsetB12 int y) implements Offset {}

    @Sequence
    @Alternative("node-XY4")
    record XY4(@OffsetB13 int x, @OffsetB13 int y) implements Offset {}

    @Sequence
    @Alternative("node-XY5")
    record XY5(@OffsetB14 int x, @OffsetB14 int y) implements Offset {}

    @Sequence
    @Alternative("node-XY6")
    record XY6(@OffsetB16 int x, @OffsetB16 int y) implements Offset {}

    @Alternative("regional")
    record RegionSpecific(
            @Case(id = 2, type = NodeJapan.class) Regional regional) implements NodeOffsetPointXY {}
}
