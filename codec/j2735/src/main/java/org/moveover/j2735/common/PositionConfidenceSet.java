package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Sequence;

/** How exact a position and its elevation are. */
@Sequence
public record PositionConfidenceSet(PositionConfidence pos, ElevationConfidence elevation) {}
