package org.moveover.j2735.bsm;

import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.BumperHeight;

/** The heights of both bumpers. */
@Sequence
public record BumperHeights(
        @BumperHeight int front, @BumperHeight int rear) {}
