package org.moveover.j2735.node;

import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.OpenValue;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.UnknownAlternative;
import org.moveover.j2735.common.LatitudeDms;
import org.moveover.j2735.common.LongitudeDms;

/** Japan's forms of an absolute node: in hundredths of a second of arc, or in degrees, minutes and seconds. */
@Choice
@Name("NodeOffsetPointXY-addGrpB")
public sealed interface NodeJapan extends OpenValue {
    @Sequence
    record PosA(
            @Range(min = -64_800_000, max = 64_800_000) int lon,
            @Range(min = -32_400_000, max = 32_400_000) int lat) implements NodeJapan {}

    @Sequence
    record PosB(LongitudeDms lon, LatitudeDms lat) implements NodeJapan {}

    record Unknown(int index, Octets encoding) implements NodeJapan, UnknownAlternative {}
}
