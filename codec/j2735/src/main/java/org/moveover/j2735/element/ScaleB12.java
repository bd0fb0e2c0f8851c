package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** How much a computed lane is stretched along one axis. */
@Documented
@Range(min = -2048, max = 2047)
@Unit("0.05 percent, added to 100 percent")
@Target(ElementType.RECORD_COMPONENT)
public @interface ScaleB12 {}
