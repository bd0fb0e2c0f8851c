package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** A bound on the time until a signal changes, in Japan's regional form. */
@Documented
@Range(max = 2402)
@Target(ElementType.RECORD_COMPONENT)
public @interface TimeToChange {}
