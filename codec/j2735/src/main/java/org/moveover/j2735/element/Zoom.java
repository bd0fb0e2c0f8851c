package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** A scale: offsets are multiplied by 2 to this power. */
@Documented
@Range(max = 15)
@Target(ElementType.RECORD_COMPONENT)
public @interface Zoom {}
