package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A difference of latitude or longitude that fits 18 bits. */
@Documented
@Range(min = -131_072, max = 131_071)
@Unit("1e-7 degree; -131072 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface OffsetLLB18 {
    int UNAVAILABLE = -131_072;
}
