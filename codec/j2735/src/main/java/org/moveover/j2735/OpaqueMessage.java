package org.moveover.j2735;

import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.common.Message;

/** A message that this library does not know, kept as it came. Only its frame says what it is. */
public record OpaqueMessage(Octets encoding) implements Message {}
