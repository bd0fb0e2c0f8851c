package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A distance back from the stop line. */
@Documented
@Range(max = 10000)
@Unit("1 m")
@Target(ElementType.RECORD_COMPONENT)
public @interface ZoneLength {}
