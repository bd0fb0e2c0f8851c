package org.moveover.zone.air;

import java.util.Optional;
import org.moveover.j2735.J2735;
import org.moveover.j2735.J2735Exception;
import org.moveover.j2735.Message2009;
import org.moveover.j2735.MessageFrame;
import org.moveover.j2735.eva.EmergencyVehicleAlert;
import org.moveover.j2735.tim.TravelerInformation;
import org.moveover.zone.BadInputException;

/** The edition of J2735 that a device speaks. It understands both, whichever that is. */
public enum Edition {
    /** UPER, which receivers of 2016 and 2020 read too. */
    OF_2024,
    /** DER, with only the three messages of the first incident-zone system: TIM, EVA, and threats à la carte. */
    OF_2009;

    /**
     * One of our frames as it goes on the air.
     *
     * @return empty for a message that is not sent in this edition
     * @throws BadInputException if it cannot be said in this edition
     */
    public Optional<byte[]> onAir(byte[] frame) {
        try {
            return this == OF_2024
                    ? Optional.of(frame)
                    : of2009(J2735.decode(frame)).map(Message2009::encode);
        } catch (J2735Exception e) {
            throw new BadInputException("it cannot be sent in the edition of 2009: " + e.getMessage(), e);
        }
    }

    private static Optional<Message2009> of2009(MessageFrame frame) {
        return switch (frame.value()) {
            case TravelerInformation tim -> Optional.of(Message2009.of(tim));
            case EmergencyVehicleAlert eva -> Optional.of(Message2009.of(eva));
            default -> Threat.read(frame).map(threat -> Message2009.of(ThreatAlaCarte.write(threat, frame)));
        };
    }
}
