package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** An hour of the day. */
@Documented
@Range(max = 31)
@Unit("hour; 31 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface DHour {
    int UNAVAILABLE = 31;
}
