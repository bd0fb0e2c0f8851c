package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** How long something lasts. */
@Documented
@Range(max = 32000)
@Unit("minute; 32000 without end")
@Target(ElementType.RECORD_COMPONENT)
public @interface MinutesDuration {
    int FOREVER = 32000;
}
