package org.moveover.j2735.asn1;

/** The content of a regional extension: a type that this library knows, or else plain {@link Octets}. */
public interface OpenValue {}
