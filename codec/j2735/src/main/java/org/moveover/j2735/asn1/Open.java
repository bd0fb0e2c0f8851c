package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** A field whose type is selected, among its {@link Case}s, by the id in the field before it. */
@Documented
@Target(ElementType.RECORD_COMPONENT)
public @interface Open {
    /** What holds the content under any other id: {@link Octets}, or a record that wraps them. */
    Class<?> otherwise();
}
