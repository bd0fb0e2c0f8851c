package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;

/** A longitude in degrees, minutes and seconds. */
@Sequence
@Name("LongitudeDMS2")
public record LongitudeDms(
        @Name("d") @Range(min = -180, max = 180) int degrees,
        @Name("m") @Range(max = 59) int minutes,
        @Name("s") @Range(max = 5999) int seconds) {}
