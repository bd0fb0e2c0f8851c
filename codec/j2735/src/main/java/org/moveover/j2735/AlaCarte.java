package org.moveover.j2735;

import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.common.Message;

/**
 * The à la carte message of 2009, when it carries only its sender's own octets. Later editions have no such message.
 *
 * @param local further octets, in an extension that other decoders step over; empty for none
 */
public record AlaCarte(Octets payload, Octets local) implements Message {}
