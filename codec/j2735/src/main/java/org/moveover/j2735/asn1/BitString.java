package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * A string of bits: either an enum that names them in wire order, for use in {@link Flags}, or a record that holds
 * them in one {@code int}, the first bit highest.
 */
@Documented
@Target(ElementType.TYPE)
public @interface BitString {
    int size();

    /** Whether other sizes may be sent too, in a longer form. */
    boolean extensible() default false;
}
