package org.moveover.j2735.asn1;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/**
 * A record whose components are sent in order.
 *
 * <p>A {@code @Nullable} component is optional. A component of type {@link Extensions} is the extension marker, and
 * the components after it are additions. A record that declares {@code builder()} gets its builder generated.
 */
@Documented
@Target(ElementType.TYPE)
public @interface Sequence {}
