package org.moveover.j2735.asn1;

/** An alternative that a later edition added to a {@link Choice}, kept as it came. */
public interface UnknownAlternative {
    /** Its place among the added alternatives, from 0. */
    int index();

    Octets encoding();
}
