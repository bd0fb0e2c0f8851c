package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** How long before the present a point was passed. */
@Documented
@Range(min = 1, max = 65535)
@Unit("0.01 s; 65535 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface TimeOffset {
    int UNAVAILABLE = 65535;
}
