package org.moveover.j2735.rsm;

import java.util.List;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;

/** Where to learn more of an event. */
@Sequence
public record CrossLinking(
        @Size(max = 4, extensible = true, optional = true) List<AudioLink> audioLinks,
        @Size(max = 4, extensible = true, optional = true) List<VisualLink> visualLink,
        @Size(max = 4, extensible = true, optional = true) List<EventIdentifier> rsmLink,
        Extensions extensions) {
    public CrossLinking {
        audioLinks = List.copyOf(audioLinks);
        visualLink = List.copyOf(visualLink);
        rsmLink = List.copyOf(rsmLink);
    }

    public static CrossLinkingBuilder builder() {
        return new CrossLinkingBuilder();
    }
}
