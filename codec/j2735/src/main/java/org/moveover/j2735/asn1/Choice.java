package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * A sealed interface whose permitted records are its alternatives, in wire order.
 *
 * <p>An alternative is a {@link Sequence}, or else a record that only wraps its one component. The choice is
 * extensible if its last alternative is an {@link UnknownAlternative}.
 */
@Documented
@Target(ElementType.TYPE)
public @interface Choice {
    /** The only field of a sequence that the standard puts around this choice. It shows in text, and costs no bits. */
    String wrappedIn() default "";
}
