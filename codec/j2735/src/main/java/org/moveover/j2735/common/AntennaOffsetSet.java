package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Unit;
import org.moveover.j2735.element.OffsetB10;
import org.moveover.j2735.element.OffsetB12;

/** Where the antenna is, relative to the sender's reported position. */
@Sequence
public record AntennaOffsetSet(
        @OffsetB12 int antOffsetX,

        @Range(min = -256, max = 255) @Unit("0.01 m; -256 unavailable")
        int antOffsetY,

        @OffsetB10 int antOffsetZ) {}
