package org.moveover.j2735.map;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Length;
import org.moveover.j2735.asn1.Sequence;

/** Who surveyed a map, how and when. */
@Sequence
public record DataParameters(
        @Length(max = 255) @Nullable String processMethod,
        @Length(max = 255) @Nullable String processAgency,
        @Length(max = 255) @Nullable String lastCheckedDate,
        @Length(max = 255) @Nullable String geoidUsed,
        Extensions extensions) {
    public static DataParametersBuilder builder() {
        return new DataParametersBuilder();
    }
}
