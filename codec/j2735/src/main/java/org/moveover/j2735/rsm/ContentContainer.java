package org.moveover.j2735.rsm;

import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.UnknownAlternative;

/** One thing that a road safety message says about its event. */
@Choice
public sealed interface ContentContainer
        permits ReducedSpeedZoneContainer,
                LaneClosureContainer,
                CurveContainer,
                DynamicInfoContainer,
                IncidentsContainer,
                SituationalContainer,
                ContentContainer.Unknown {
    record Unknown(int index, Octets encoding) implements ContentContainer, UnknownAlternative {}
}
