package org.moveover.j2735.map;

import java.util.List;
import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Case;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.asn1.UnknownAlternative;
import org.moveover.j2735.common.Regional;

/** One kind of road user in a restriction class. */
@Choice
public sealed interface RestrictionUserType {
    record BasicType(Extensible<RestrictionAppliesTo> type) implements RestrictionUserType {}

    @Alternative("regional")
    record RegionSpecific(
            @Size(max = 4) @Case(id = 3, type = RestrictionUserEurope.class)
            List<Regional> regional) implements RestrictionUserType {
        public RegionSpecific {
            regional = List.copyOf(regional);
        }
    }

    record Unknown(int index, Octets encoding) implements RestrictionUserType, UnknownAlternative {}
}
