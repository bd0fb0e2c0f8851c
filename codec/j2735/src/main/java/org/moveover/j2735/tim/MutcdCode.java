package org.moveover.j2735.tim;

import org.moveover.j2735.asn1.Extensible;

/** The family of a sign in the Manual on Uniform Traffic Control Devices. */
public enum MutcdCode implements Extensible<MutcdCode> {
    NONE,
    REGULATORY,
    WARNING,
    MAINTENANCE,
    MOTORIST_SERVICE,
    GUIDE,
    REC
}
