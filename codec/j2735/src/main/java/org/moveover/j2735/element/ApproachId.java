package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** One arm of an intersection, or 0 if unknown. */
@Documented
@Range(max = 15)
@Target(ElementType.RECORD_COMPONENT)
public @interface ApproachId {}
