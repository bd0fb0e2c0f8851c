package org.moveover.j2735.map;

import org.moveover.j2735.asn1.BitString;

/** Whether a lane leads into the intersection, out of it, or both. */
@BitString(size = 2)
public enum LaneDirection {
    INGRESS_PATH,
    EGRESS_PATH
}
