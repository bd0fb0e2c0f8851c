package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.Open;
import org.moveover.j2735.asn1.OpenValue;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;

/**
 * Content that one region has added to a type. Japan (2) and Europe (3) have some that this library reads; all other
 * content is {@link Octets}.
 *
 * @param regionId 128 to 255 are for local use
 */
@Sequence
public record Regional(
        @Range(max = 255) int regionId,
        @Open(otherwise = Octets.class) OpenValue regExtValue) {}
