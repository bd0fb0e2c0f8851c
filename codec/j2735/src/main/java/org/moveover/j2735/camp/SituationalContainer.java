package org.moveover.j2735.camp;

import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.UnknownAlternative;

/** One situation on the road ahead. */
@Choice
public sealed interface SituationalContainer
        permits Obstructions, OverheightVehicle, TravelTime, RoadClosure, RailCrossing, SituationalContainer.Unknown {
    record Unknown(int index, Octets encoding) implements SituationalContainer, UnknownAlternative {}
}
