package org.moveover.j2735.rsm;

import org.moveover.j2735.asn1.Extensible;

/** Whether a reference point marks the start of its event. */
public enum ReferencePointType implements Extensible<ReferencePointType> {
    START_OF_EVENT,
    ARBITRARY
}
