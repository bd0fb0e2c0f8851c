package org.moveover.j2735.node;

import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Range;
import org.moveover.j2735.asn1.Unit;

/** How far a computed lane is shifted along one axis. */
@Choice
public sealed interface DrivenLineOffset {
    record Small(
            @Range(min = -2047, max = 2047) @Unit("0.01 m") int offset) implements DrivenLineOffset {}

    record Large(
            @Range(min = -32767, max = 32767) @Unit("0.01 m")
            int offset) implements DrivenLineOffset {}
}
