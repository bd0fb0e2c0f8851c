package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** Degrees east of Greenwich, on WGS 84. */
@Documented
@Range(min = -1_799_999_999, max = 1_800_000_001)
@Unit("1e-7 degree; 1800000001 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface Longitude {
    int UNAVAILABLE = 1_800_000_001;
    int PER_DEGREE = 10_000_000;
}
