package org.moveover.j2735.testmessage;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.Message;
import org.moveover.j2735.common.Regional;

/**
 * A message whose content its senders and receivers agree on among themselves. All sixteen have this layout, and only
 * the frame's id tells them apart: see {@code MessageFrame.test}.
 */
@Sequence
public record TestMessage(@Nullable Header header, @Nullable Regional regional, Extensions extensions)
        implements Message {
    public static final int FIRST_ID = 240;
    public static final int COUNT = 16;

    public TestMessage(@Nullable Header header, @Nullable Regional regional) {
        this(header, regional, Extensions.NONE);
    }

    public static TestMessage carrying(int regionId, Octets content) {
        return new TestMessage(null, new Regional(regionId, content));
    }

    /** The octets that this message carries, if they are of the given region. */
    public Optional<Octets> content(int regionId) {
        return regional != null && regional.regionId() == regionId && regional.regExtValue() instanceof Octets octets
                ? Optional.of(octets)
                : Optional.empty();
    }
}
