package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** How far a local time is from UTC. */
@Documented
@Range(min = -840, max = 840)
@Unit("minutes from UTC")
@Target(ElementType.RECORD_COMPONENT)
public @interface DOffset {}
