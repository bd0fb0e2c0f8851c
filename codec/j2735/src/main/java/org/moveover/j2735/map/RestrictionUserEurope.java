package org.moveover.j2735.map;

import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.OpenValue;
import org.moveover.j2735.asn1.Sequence;

/** Europe's way to restrict a lane by emission class. */
@Sequence
@Name("RestrictionUserType-addGrpC")
public record RestrictionUserEurope(@Nullable Extensible<EmissionType> emission, Extensions extensions)
        implements OpenValue {
    public RestrictionUserEurope(@Nullable Extensible<EmissionType> emission) {
        this(emission, Extensions.NONE);
    }
}
