package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Extensible;

/** How a responder's vehicle is being driven. */
public enum ResponseType implements Extensible<ResponseType> {
    NOT_IN_USE_OR_NOT_EQUIPPED,
    EMERGENCY,
    NON_EMERGENCY,
    PURSUIT,
    STATIONARY,
    SLOW_MOVING,
    STOP_AND_GO_MOVEMENT
}
