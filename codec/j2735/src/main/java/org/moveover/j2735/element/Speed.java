package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** Speed over the ground. */
@Documented
@Range(max = 8191)
@Unit("0.02 m/s; 8191 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface Speed {
    int UNAVAILABLE = 8191;
}
