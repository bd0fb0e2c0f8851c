package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A distance that fits 16 bits. */
@Documented
@Range(min = -32768, max = 32767)
@Unit("0.01 m")
@Target(ElementType.RECORD_COMPONENT)
public @interface OffsetB16 {}
