package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A calendar year. */
@Documented
@Range(max = 4095)
@Unit("year; 0 unavailable")
@Target(ElementType.RECORD_COMPONENT)
public @interface DYear {
    int UNAVAILABLE = 0;
}
