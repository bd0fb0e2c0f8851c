package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** How likely a predicted change of signal is to come on time, from 0 (least) to 15 (certain). */
@Documented
@Range(max = 15)
@Target(ElementType.RECORD_COMPONENT)
public @interface TimeIntervalConfidence {}
