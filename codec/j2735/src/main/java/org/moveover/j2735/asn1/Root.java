package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** The outermost type. The generator writes codecs for it and for every type that it reaches. */
@Documented
@Target(ElementType.TYPE)
public @interface Root {}
