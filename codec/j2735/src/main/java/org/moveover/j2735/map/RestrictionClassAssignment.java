package org.moveover.j2735.map;

import java.util.List;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.asn1.Size;
import org.moveover.j2735.element.RestrictionClassId;

/** A numbered class of road users, for connections that only some may take. */
@Sequence
public record RestrictionClassAssignment(
        @RestrictionClassId int id, @Size(max = 16) List<RestrictionUserType> users) {
    public RestrictionClassAssignment {
        users = List.copyOf(users);
    }
}
