package org.moveover.j2735.tim;

import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.asn1.UnknownAlternative;
import org.moveover.j2735.surface.FrictionInformation;

/** The content that 2024 added to a frame. */
@Choice
public sealed interface NewFrameContent {
    record FrictionInfo(FrictionInformation friction) implements NewFrameContent {}

    record Unknown(int index, Octets encoding) implements NewFrameContent, UnknownAlternative {}
}
