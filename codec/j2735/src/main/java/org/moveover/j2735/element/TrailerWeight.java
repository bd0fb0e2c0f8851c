package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** The mass of a trailer. */
@Documented
@Range(max = 64255)
@Unit("2 kg")
@Target(ElementType.RECORD_COMPONENT)
public @interface TrailerWeight {}
