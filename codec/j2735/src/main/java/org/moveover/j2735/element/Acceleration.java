package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** Acceleration along one horizontal axis of the vehicle. */
@Documented
@Range(min = -2000, max = 2001)
@Unit("0.01 m/s2; 2001 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface Acceleration {
    int UNAVAILABLE = 2001;
}
