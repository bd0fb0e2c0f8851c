package org.moveover.zone.air;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.moveover.j2735.AlaCarte;
import org.moveover.j2735.J2735;
import org.moveover.j2735.MessageFrame;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.testmessage.TestMessage;
import org.moveover.zone.Speed;

/**
 * A threat as the incident-zone system of 2009 has it: the vehicle (4 octets), the responder (4), the millisecond of
 * the minute (2), a category (4) and the level (4). That leaves no room for the zone, the excess speed or the time to
 * impact, so our own threat message goes along in the local extension.
 */
final class ThreatAlaCarte {
    private static final int LENGTH = 18;
    private static final int LEVEL_OFFSET = 14;
    private static final int RESET = -1;
    private static final short NO_MILLISECOND = (short) 65_534;

    private ThreatAlaCarte() {}

    /** The frame is the threat's own, whose content ends with the millisecond. */
    @SuppressWarnings("EnumOrdinal") // A test holds the bytes.
    static AlaCarte write(Threat threat, MessageFrame frame) {
        short millisecond = frame.value() instanceof TestMessage test
                        && test.regional() != null
                        && test.regional().regExtValue() instanceof Octets content
                ? (short) content.toInt()
                : NO_MILLISECOND;
        ByteBuffer out = ByteBuffer.allocate(LENGTH)
                .putInt(threat.vehicle().value())
                .putInt(threat.responder().value())
                .putShort(millisecond)
                .putInt(threat.cause().ordinal())
                .putInt(threat.level().ordinal());
        return new AlaCarte(Octets.of(out.array()), Octets.of(J2735.encode(frame)));
    }

    /** Empty for a payload that is no threat: others use this message for their own ends. */
    static Optional<Threat> read(AlaCarte message) {
        if (message.payload().length() != LENGTH) {
            return Optional.empty();
        } else if (message.local().length() > 0) {
            return Threat.read(J2735.decode(message.local().toByteArray()));
        }
        ByteBuffer in = ByteBuffer.wrap(message.payload().toByteArray());
        var vehicle = new TemporaryId(in.getInt());
        var responder = new TemporaryId(in.getInt());
        // No capture shows the byte order of the level, and no value is a level in both.
        int level = in.getInt(LEVEL_OFFSET);
        return levelOf(level)
                .or(() -> levelOf(Integer.reverseBytes(level)))
                .map(known ->
                        new Threat(vehicle, known, Threat.Cause.OTHER, ZoneKey.NONE, responder, Speed.ZERO, null));
    }

    private static Optional<Threat.Level> levelOf(int number) {
        return switch (number) {
            case RESET, 0 -> Optional.of(Threat.Level.NONE);
            case 1 -> Optional.of(Threat.Level.APPROACHING);
            case 2 -> Optional.of(Threat.Level.VIOLATING);
            case 3 -> Optional.of(Threat.Level.IMMINENT);
            default -> Optional.empty();
        };
    }
}
