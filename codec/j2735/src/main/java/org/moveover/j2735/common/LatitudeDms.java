package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;

/** A latitude in degrees, minutes and seconds. */
@Sequence
@Name("LatitudeDMS2")
public record LatitudeDms(
        @Name("d") @Range(min = -90, max = 90) int degrees,
        @Name("m") @Range(max = 59) int minutes,
        @Name("s") @Range(max = 5999) int seconds) {}
