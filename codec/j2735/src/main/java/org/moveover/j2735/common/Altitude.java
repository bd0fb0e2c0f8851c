package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Sequence;

/** Europe's form of an elevation, with its confidence. */
@Sequence
public record Altitude(@Range(min = -100_000, max = 800_001) int value, AltitudeConfidence confidence) {}
