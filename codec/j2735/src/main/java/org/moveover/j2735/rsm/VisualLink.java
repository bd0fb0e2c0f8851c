package org.moveover.j2735.rsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Sequence;

/** A page or picture that shows an event. */
@Sequence
public record VisualLink(@Length(max = 500) @Nullable String urlLink, Extensions extensions) {
    public VisualLink(@Nullable String urlLink) {
        this(urlLink, Extensions.NONE);
    }
}
