package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** The height of a bumper above the ground. */
@Documented
@Range(max = 127)
@Unit("0.01 m")
@Target(ElementType.RECORD_COMPONENT)
public @interface BumperHeight {}
