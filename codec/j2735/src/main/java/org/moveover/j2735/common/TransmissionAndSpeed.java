package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Name;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.Speed;

/** A speed, with the gear that says in which direction. */
@Sequence
public record TransmissionAndSpeed(
        @Name("transmisson") TransmissionState transmission,
        @Speed int speed) {}
