package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** The cross slope of a lane. */
@Documented
@Range(min = -128, max = 127)
@Unit("0.3 degree")
@Target(ElementType.RECORD_COMPONENT)
public @interface RoadwayCrownAngle {}
