package org.moveover.j2735.rsm;

import java.util.List;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.common.Message;

/** The RSM as published: a work zone, curve, incident or sign, and the approach to it. */
@Sequence
public record RoadSafetyMessage(
        CommonContainer commonContainer, @Size(max = 4) List<ContentContainer> content, Extensions extensions)
        implements Message.Identified {
    public static final int ID = 33;

    public RoadSafetyMessage {
        content = List.copyOf(content);
    }

    public RoadSafetyMessage(CommonContainer commonContainer, List<ContentContainer> content) {
        this(commonContainer, content, Extensions.NONE);
    }

    @Override
    public int messageId() {
        return ID;
    }
}
