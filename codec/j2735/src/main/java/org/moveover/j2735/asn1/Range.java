package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The bounds of an integer, both included. On a list, they bound its items. */
@Documented
@Target({ElementType.RECORD_COMPONENT, ElementType.ANNOTATION_TYPE})
public @interface Range {
    long min() default 0;

    long max();

    /** Whether values beyond the bounds may be sent too, in a longer form. */
    boolean extensible() default false;
}
