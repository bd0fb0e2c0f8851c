package org.moveover.j2735.node;

import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.Regional;
import org.moveover.j2735.element.OffsetLLB12;
import org.moveover.j2735.element.OffsetLLB14;
import org.moveover.j2735.element.OffsetLLB16;
import org.moveover.j2735.element.OffsetLLB18;
import org.moveover.j2735.element.OffsetLLB22;
import org.moveover.j2735.element.OffsetLLB24;

/** Where a node is: degrees east and north of the node before, in one of six sizes, or an absolute position. */
@Choice
public sealed interface NodeOffsetPointLL
        permits NodeOffsetPointLL.Offset, NodeLatLon, NodeOffsetPointLL.RegionSpecific {
    /**
     * The smallest form that holds both offsets. A form's lowest value can mean "unavailable", so it is avoided.
     *
     * @throws IllegalArgumentException beyond 0.8388607 degree
     */
    static Offset offset(int lon, int lat) {
        long reach = Math.max(Math.abs((long) lon), Math.abs((long) lat));
        if (reach < 1 << 11) {
            return new LL1(lon, lat);
        } else if (reach < 1 << 13) {
            return new LL2(lon, lat);
        } else if (reach < 1 << 15) {
            return new LL3(lon, lat);
        } else if (reach < 1 << 17) {
            return new LL4(lon, lat);
        } else if (reach < 1 << 21) {
            return new LL5(lon, lat);
        } else if (reach < 1 << 23) {
            return new LL6(lon, lat);
        }
        throw new IllegalArgumentException("an offset of " + reach + " is beyond the 8388607 that a node holds");
    }

    /** Any of the six sizes. */
    sealed interface Offset extends NodeOffsetPointLL {
        int lon();

        int lat();
    }

    @Sequence
    @Alternative("node-LL1")
    record LL1(@OffsetLLB12 int lon, @OffsetLLB12 int lat) implements Offset {}

    @Sequence
    @Alternative("node-LL2")
    record LL2(@OffsetLLB14 int lon, @OffsetLLB14 int lat) implements Offset {}

    @Sequence
    @Alternative("node-LL3")
    record LL3(@OffsetLLB16 int lon, @OffsetLLB16 int lat) implements Offset {}

    @Sequence
    @Alternative("node-LL4")
    record LL4(@OffsetLLB18 int lon, @OffsetLLB18 int lat) implements Offset {}

    @Sequence
    @Alternative("node-LL5")
    record LL5(@OffsetLLB22 int lon, @OffsetLLB22 int lat) implements Offset {}

    @Sequence
    @Alternative("node-LL6")
    record LL6(@OffsetLLB24 int lon, @OffsetLLB24 int lat) implements Offset {}

    @Alternative("regional")
    record RegionSpecific(Regional regional) implements NodeOffsetPointLL {}
}
