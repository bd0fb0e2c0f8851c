package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A direction of travel, clockwise from north. */
@Documented
@Range(max = 28800)
@Unit("0.0125 degree; 28800 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface Heading {
    int UNAVAILABLE = 28800;
}
