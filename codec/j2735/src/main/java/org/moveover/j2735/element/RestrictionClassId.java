package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** A class of road users, as a MAP's restriction list defines it. */
@Documented
@Range(max = 255)
@Target(ElementType.RECORD_COMPONENT)
public @interface RestrictionClassId {}
