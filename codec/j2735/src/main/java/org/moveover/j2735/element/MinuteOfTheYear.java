package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A time to the minute. The year is given elsewhere, or understood. */
@Documented
@Range(max = 527_040)
@Unit("minutes since the UTC year began; 527040 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface MinuteOfTheYear {
    int UNAVAILABLE = 527_040;
}
