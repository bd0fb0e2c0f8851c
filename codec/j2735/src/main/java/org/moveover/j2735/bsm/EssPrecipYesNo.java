package org.moveover.j2735.bsm;

/** Whether anything is falling. */
public enum EssPrecipYesNo {
    PRECIP,
    NO_PRECIP,
    ERROR
}
