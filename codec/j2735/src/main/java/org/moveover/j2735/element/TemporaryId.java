package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Length;

/** The id that a sender goes by for a few minutes, before it draws another. */
@Documented
@Length(min = 4, max = 4)
@Target(ElementType.RECORD_COMPONENT)
public @interface TemporaryId {}
