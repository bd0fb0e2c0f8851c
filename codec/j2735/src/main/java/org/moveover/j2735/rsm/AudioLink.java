package org.moveover.j2735.rsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;

/** A radio channel or stream that reports an event. */
@Sequence
public record AudioLink(
        @Range(min = 531, max = 1710) @Nullable Integer amChannel,
        @Range(min = 65800, max = 108_009) @Nullable Integer fmChannel,
        @Range(min = 1, max = 9999) @Nullable Integer satelliteChannel,
        @Length(max = 500) @Nullable String urlChannel,
        Extensions extensions) {
    public static AudioLinkBuilder builder() {
        return new AudioLinkBuilder();
    }
}
