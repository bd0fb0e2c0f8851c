package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Length;

/** A key to more information on the same event, or zeros if there is none. */
@Documented
@Length(min = 2, max = 2)
@Target(ElementType.RECORD_COMPONENT)
public @interface FurtherInfoId {}
