package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A time within the minute. */
@Documented
@Range(max = 65535)
@Unit("ms within the minute; 60000..60999 leap second; 65535 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface DSecond {
    int UNAVAILABLE = 65535;
}
