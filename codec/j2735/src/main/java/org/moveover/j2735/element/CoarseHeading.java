package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A rough direction of travel, clockwise from north. */
@Documented
@Range(max = 240)
@Unit("1.5 degree; 240 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface CoarseHeading {
    int UNAVAILABLE = 240;
}
