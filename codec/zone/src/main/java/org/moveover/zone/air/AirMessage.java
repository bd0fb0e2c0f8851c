package org.moveover.zone.air;

import java.util.Optional;
import org.moveover.j2735.Envelope;
import org.moveover.j2735.J2735;
import org.moveover.j2735.J2735Exception;
import org.moveover.j2735.MessageFrame;
import org.moveover.j2735.bsm.BasicSafetyMessage;
import org.moveover.j2735.eva.EmergencyVehicleAlert;
import org.moveover.j2735.tim.TravelerInformation;
import org.moveover.zone.BadInputException;

/** A heard message that a device has a use for. */
public sealed interface AirMessage permits AirMessage.Tim, Responder, Vehicle, Threat {
    /** Traveler information: a part of one of our zones, or anybody else's. */
    record Tim(TravelerInformation value) implements AirMessage {}

    /**
     * Reads one MessageFrame, bare or in the IEEE 1609.2 envelope whose signature the radio has checked.
     *
     * @return empty for a sound message of no use here, such as a signal's timing or a BSM with no position
     * @throws BadInputException if it is malformed
     */
    static Optional<AirMessage> read(byte[] datagram) {
        MessageFrame frame;
        try {
            frame = J2735.decode(Envelope.payloadOf(datagram));
        } catch (J2735Exception e) {
            throw new BadInputException("not a J2735 message: " + e.getMessage(), e);
        }
        Optional<? extends AirMessage> message = switch (frame.value()) {
            case TravelerInformation tim -> Optional.of(new Tim(tim));
            case EmergencyVehicleAlert eva -> Responder.read(eva);
            case BasicSafetyMessage bsm -> Vehicle.read(bsm);
            default -> Threat.read(frame);
        };
        return message.map(AirMessage.class::cast);
    }
}
