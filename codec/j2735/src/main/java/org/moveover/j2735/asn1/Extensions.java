package org.moveover.j2735.asn1;

import java.util.List;

/**
 * The fields that a later edition added to a {@link Sequence}, kept as they came so that they can be sent on.
 *
 * @param unknown the added fields that this library cannot read, in wire order
 * @param slots how many additions the sender announced, or 0 if that is the number we would announce ourselves
 */
public record Extensions(List<Addition> unknown, int slots) {
    public static final Extensions NONE = new Extensions(List.of(), 0);

    public Extensions {
        unknown = List.copyOf(unknown);
    }

    @SuppressWarnings("ReferenceEquality") // Nearly all are that one, and the encoder asks of every sequence.
    public boolean isEmpty() {
        return this == NONE || (slots == 0 && unknown.isEmpty());
    }

    @Override
    public String toString() {
        return unknown.toString();
    }

    /** One added field, by its place among all the additions of its sequence, from 0. */
    public record Addition(int index, Octets encoding) {}
}
