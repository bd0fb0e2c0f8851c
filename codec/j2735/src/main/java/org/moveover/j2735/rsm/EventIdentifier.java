package org.moveover.j2735.rsm;

import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.common.RoadAuthorityId;
import org.moveover.j2735.element.TemporaryId;

/** An event's id, unique within the agency that announces it. */
@Sequence
public record EventIdentifier(
        @Name("operatorID") RoadAuthorityId operatorId,
        @Name("uniqueID") @TemporaryId Octets uniqueId,
        Extensions extensions) {
    public EventIdentifier(RoadAuthorityId operatorId, Octets uniqueId) {
        this(operatorId, uniqueId, Extensions.NONE);
    }
}
