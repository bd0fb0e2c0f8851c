package org.moveover.j2735.map;

import org.moveover.j2735.asn1.BitString;

/** The properties of a painted line. */
@BitString(size = 16)
public enum StripingFlag {
    STRIPE_TO_CONNECTING_LANES_REVOCABLE_LANE,
    STRIPE_DRAW_ON_LEFT,
    STRIPE_DRAW_ON_RIGHT,
    STRIPE_TO_CONNECTING_LANES_LEFT,
    STRIPE_TO_CONNECTING_LANES_RIGHT,
    STRIPE_TO_CONNECTING_LANES_AHEAD
}
