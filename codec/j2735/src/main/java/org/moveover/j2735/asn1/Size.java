package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The bounds on the number of items in a list. */
@Documented
@Target(ElementType.RECORD_COMPONENT)
public @interface Size {
    int min() default 1;

    int max();

    /** Whether other sizes may be sent too, in a longer form. */
    boolean extensible() default false;

    /** Whether the field may be left out, which Java shows as an empty list. */
    boolean optional() default false;

    /** XER's name for an item, where that is not the name of its type. */
    String item() default "";
}
