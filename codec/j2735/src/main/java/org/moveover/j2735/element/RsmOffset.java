package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** A difference of latitude or longitude between the nodes of a road safety message. */
@Documented
@Range(min = -16384, max = 16383)
@Target(ElementType.RECORD_COMPONENT)
public @interface RsmOffset {}
