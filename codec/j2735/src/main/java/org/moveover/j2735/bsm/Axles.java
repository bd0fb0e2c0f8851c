package org.moveover.j2735.bsm;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;

/** How many axles a vehicle or trailer has. */
@Sequence
public record Axles(
        @Range(min = 1, max = 10, extensible = true) int totalAxles,
        @Range(max = 10, extensible = true) @Nullable Integer frontAxles,
        @Range(max = 10, extensible = true) @Nullable Integer rearAxles,
        Extensions extensions) {
    public Axles(int totalAxles) {
        this(totalAxles, null, null, Extensions.NONE);
    }

    public static AxlesBuilder builder() {
        return new AxlesBuilder();
    }
}
