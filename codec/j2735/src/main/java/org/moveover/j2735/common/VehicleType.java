package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Extensible;

/** A vehicle's class by its body and axles. */
public enum VehicleType implements Extensible<VehicleType> {
    NONE,
    UNKNOWN,
    SPECIAL,
    MOTO,
    CAR,
    CAR_OTHER,
    BUS,
    AXLE_CNT_2,
    AXLE_CNT_3,
    AXLE_CNT_4,
    AXLE_CNT_4_TRAILER,
    AXLE_CNT_5_TRAILER,
    AXLE_CNT_6_TRAILER,
    AXLE_CNT_5_MULTI_TRAILER,
    AXLE_CNT_6_MULTI_TRAILER,
    AXLE_CNT_7_MULTI_TRAILER
}
