package org.moveover.j2735.tim;

import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.element.FurtherInfoId;

/** What identifies a frame: a key to further information, or the sign that it stands for. */
@Choice
public sealed interface FrameId permits FrameId.FurtherInfo, RoadSignId {
    /** For a frame that stands for no sign and has no further information. */
    FrameId NONE = new FurtherInfo(Octets.fromHex("0000"));

    @Alternative("furtherInfoID")
    record FurtherInfo(@FurtherInfoId Octets id) implements FrameId {}
}
