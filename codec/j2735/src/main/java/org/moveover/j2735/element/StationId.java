package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Range;

/** The number of a European station. */
@Documented
@Range(max = 4_294_967_295L)
@Target(ElementType.RECORD_COMPONENT)
public @interface StationId {}
