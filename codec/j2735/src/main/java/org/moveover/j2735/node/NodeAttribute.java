package org.moveover.j2735.node;

import org.moveover.j2735.asn1.Extensible;

/** Something that is true at one node only. */
public enum NodeAttribute implements Extensible<NodeAttribute> {
    RESERVED,
    STOP_LINE,
    ROUNDED_CAP_STYLE_A,
    ROUNDED_CAP_STYLE_B,
    MERGE_POINT,
    DIVERGE_POINT,
    DOWNSTREAM_STOP_LINE,
    DOWNSTREAM_START_NODE,
    CLOSED_TO_TRAFFIC,
    SAFE_ISLAND,
    CURB_PRESENT_AT_STEP_OFF,
    HYDRANT_PRESENT
}
