package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** A connection between two lanes, by which a SPaT refers to it. */
@Documented
@Range(max = 255)
@Target(ElementType.RECORD_COMPONENT)
public @interface LaneConnectionId {}
