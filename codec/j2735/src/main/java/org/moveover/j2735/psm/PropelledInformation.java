package org.moveover.j2735.psm;

import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.UnknownAlternative;

/** What moves the user. */
@Choice
public sealed interface PropelledInformation {
    record Human(Extensible<HumanPropelledType> type) implements PropelledInformation {}

    record Animal(Extensible<AnimalPropelledType> type) implements PropelledInformation {}

    record Motor(Extensible<MotorizedPropelledType> type) implements PropelledInformation {}

    record Unknown(int index, Octets encoding) implements PropelledInformation, UnknownAlternative {}
}
