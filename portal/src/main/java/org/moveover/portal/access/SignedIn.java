package org.moveover.portal.access;

import java.util.Optional;
import org.moveover.portal.problems.Refusal;

/** The user of this browser as they are stored now, so that a new role or a removal counts at once. */
public interface SignedIn {
    Optional<Actor> find();

    default Actor actor() {
        return find().orElseThrow(() -> Refusal.notAllowed("you are no longer signed in"));
    }
}
