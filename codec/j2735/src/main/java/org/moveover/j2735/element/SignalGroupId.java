package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** A set of movements that one signal controls, unique within its intersection. */
@Documented
@Range(max = 255)
@Target(ElementType.RECORD_COMPONENT)
public @interface SignalGroupId {}
