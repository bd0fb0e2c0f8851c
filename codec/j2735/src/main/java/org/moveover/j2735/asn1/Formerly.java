package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A field's names in the editions of 2016 and 2020. They are read, and never written. */
@Documented
@Target(ElementType.RECORD_COMPONENT)
public @interface Formerly {
    String[] value();
}
