package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A minute of the hour. */
@Documented
@Range(max = 60)
@Unit("minute; 60 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface DMinute {
    int UNAVAILABLE = 60;
}
