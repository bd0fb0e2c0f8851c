package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** The time left in a phase, in Japan's regional form. */
@Documented
@Range(max = 9001)
@Target(ElementType.RECORD_COMPONENT)
public @interface TimeRemaining {}
