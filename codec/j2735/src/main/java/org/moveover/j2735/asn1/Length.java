package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * The bounds on the length of ASCII text or of {@link Octets}. On a list or a choice, it bounds the text inside that
 * has no length of its own.
 */
@Documented
@Target({ElementType.RECORD_COMPONENT, ElementType.ANNOTATION_TYPE})
public @interface Length {
    int min() default 1;

    int max();
}
