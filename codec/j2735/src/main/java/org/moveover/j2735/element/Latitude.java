package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** Degrees north of the equator, on WGS 84. */
@Documented
@Range(min = -900_000_000, max = 900_000_001)
@Unit("1e-7 degree; 900000001 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface Latitude {
    int UNAVAILABLE = 900_000_001;
    int PER_DEGREE = 10_000_000;
}
