package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** The moment at which a signal changes. From 2020 on, values above 36000 are not ordinary times. */
@Documented
@Range(max = 36111)
@Unit("0.1 s since the UTC hour began; 36001 unavailable from a 2016 sender")
@Target(ElementType.RECORD_COMPONENT)
public @interface TimeMark {}
