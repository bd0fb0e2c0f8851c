package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** An angle, measured clockwise. */
@Documented
@Range(max = 28800)
@Unit("0.0125 degree; 28800 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface Angle {
    int UNAVAILABLE = 28800;
}
