package org.moveover.j2735.common;

import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Sequence;
import org.moveover.j2735.element.Speed;

/** A posted speed, and to whom it applies. */
@Sequence
public record RegulatorySpeedLimit(
        Extensible<SpeedLimitType> type, @Speed int speed) {}
