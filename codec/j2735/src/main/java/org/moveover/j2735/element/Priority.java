package org.moveover.j2735.element;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import org.moveover.j2735.asn1.Length;

/** How urgent an alert is: the higher the octet, the more. */
@Documented
@Length(max = 1)
@Target(ElementType.RECORD_COMPONENT)
public @interface Priority {}
