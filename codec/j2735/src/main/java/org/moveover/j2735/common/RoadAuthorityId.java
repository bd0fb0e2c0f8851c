package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.ObjectIdentifier;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.UnknownAlternative;

/** An agency, by its object identifier. */
@Choice
public sealed interface RoadAuthorityId {
    @Alternative("fullRdAuthID")
    record Full(@ObjectIdentifier String oid) implements RoadAuthorityId {}

    @Alternative("relRdAuthID")
    record Relative(@ObjectIdentifier(relative = true) String oid) implements RoadAuthorityId {}

    record Unknown(int index, Octets encoding) implements RoadAuthorityId, UnknownAlternative {}
}
