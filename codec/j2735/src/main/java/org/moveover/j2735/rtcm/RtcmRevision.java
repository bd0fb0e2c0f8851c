package org.moveover.j2735.rtcm;

import org.moveover.j2735.asn1.Extensible;

/** The version of RTCM that the messages follow. */
public enum RtcmRevision implements Extensible<RtcmRevision> {
    UNKNOWN,
    RTCM_REV_2,
    RTCM_REV_3,
    RESERVED
}
