package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A calendar month, from 1. */
@Documented
@Range(max = 12)
@Unit("month; 0 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface DMonth {
    int UNAVAILABLE = 0;
}
