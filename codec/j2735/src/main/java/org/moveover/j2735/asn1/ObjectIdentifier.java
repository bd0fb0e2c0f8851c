package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A string of dotted numbers, such as {@code 1.3.6.1}, that is sent as an object identifier. */
@Documented
@Target(ElementType.RECORD_COMPONENT)
public @interface ObjectIdentifier {
    boolean relative() default false;
}
