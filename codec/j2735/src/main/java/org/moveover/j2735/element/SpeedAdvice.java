package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A recommended speed. */
@Documented
@Range(max = 500)
@Unit("0.1 m/s; 500 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface SpeedAdvice {
    int UNAVAILABLE = 500;
}
