package org.moveover.j2735.asn1;

import java.util.Optional;

/**
 * A constant of the enum {@code E}, or one that a later edition added to it. The enum implements this interface, so
 * its constants can be passed and compared as they are.
 */
public interface Extensible<E extends Enum<E>> {
    /** The constant, unless it is one that this library does not know. */
    @SuppressWarnings("unchecked") // Only E itself and Unknown implement Extensible<E>.
    default Optional<E> known() {
        return this instanceof Enum<?> ? Optional.of((E) this) : Optional.empty();
    }

    /** An added enumerator, by its place among the additions, from 0. */
    record Unknown<E extends Enum<E>>(int index) implements Extensible<E> {}
}
