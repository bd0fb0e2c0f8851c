package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A record's name as an alternative of a {@link Choice}, where that is not its own name with a small first letter. */
@Documented
@Target(ElementType.TYPE)
public @interface Alternative {
    String value();
}
