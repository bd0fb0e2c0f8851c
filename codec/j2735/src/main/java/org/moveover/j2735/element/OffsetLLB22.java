package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** A difference of latitude or longitude that fits 22 bits. */
@Documented
@Range(min = -2_097_152, max = 2_097_151)
@Unit("1e-7 degree")
@Target(ElementType.RECORD_COMPONENT)
public @interface OffsetLLB22 {}
