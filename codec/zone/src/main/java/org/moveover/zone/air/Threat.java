package org.moveover.zone.air;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.J2735;
import org.moveover.j2735.MessageFrame;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.testmessage.TestMessage;
import org.moveover.zone.BadInputException;
import org.moveover.zone.Speed;

/**
 * A vehicle's own word that it endangers a scene. J2735 has no such message, so it travels in a test message.
 *
 * @param vehicle the id of its BSMs
 * @param zone {@link ZoneKey#NONE} for a responder who stands in no zone that the vehicle knows
 * @param responder the vehicle in its path, or {@link TemporaryId#NONE}
 * @param excessSpeed over the zone's limit; zero if it keeps to it
 * @param timeToImpact until it reaches the responder, or else the zone's start; null if it stands still
 * @param millisecond of the fix that caused it; null unless it was heard with one
 */
public record Threat(
        TemporaryId vehicle,
        Level level,
        Cause cause,
        ZoneKey zone,
        TemporaryId responder,
        Speed excessSpeed,
        @Nullable Duration timeToImpact,
        @Nullable Millisecond millisecond)
        implements AirMessage {

    private static final int TEST_MESSAGE = 0;

    /** J2735 leaves regions 128 to 255 to local use. */
    private static final int REGION = 205;

    /** "MO" and the layout's version. Others use test messages too, and may have chosen the same region. */
    private static final int SIGNATURE = 0x4D4F01;

    private static final int LENGTH = 25;
    private static final int NO_TIME = 0xFFFF;
    private static final int TIME_STEP_MILLIS = 10;

    /** How grave it is. The order is the number on the air. */
    public enum Level {
        NONE,
        APPROACHING,
        VIOLATING,
        IMMINENT;

        public boolean isAbove(Level other) {
            return compareTo(other) > 0;
        }
    }

    /** What the vehicle is doing wrong. The order is the number on the air. */
    public enum Cause {
        OTHER,
        SPEED,
        LANE,
        COLLISION
    }

    /** One that is yet to be dated. */
    public Threat(
            TemporaryId vehicle,
            Level level,
            Cause cause,
            ZoneKey zone,
            TemporaryId responder,
            Speed excessSpeed,
            @Nullable Duration timeToImpact) {
        this(vehicle, level, cause, zone, responder, excessSpeed, timeToImpact, null);
    }

    /** Null unless a responder is in its path. */
    public @Nullable Duration timeToResponder() {
        return responder.equals(TemporaryId.NONE) ? null : timeToImpact;
    }

    /** As it is heard once it has been sent for a fix of that time. */
    public Threat at(Instant time) {
        return new Threat(vehicle, level, cause, zone, responder, excessSpeed, timeToImpact, Millisecond.of(time));
    }

    @SuppressWarnings("EnumOrdinal") // A test holds the bytes.
    public byte[] encode(Instant time) {
        ByteBuffer out = ByteBuffer.allocate(LENGTH)
                .putInt(SIGNATURE << Byte.SIZE | level.ordinal())
                .put((byte) cause.ordinal())
                .putInt(vehicle.value())
                .putInt(responder.value());
        zone.write(out);
        long steps = timeToImpact == null ? NO_TIME : Math.min(NO_TIME - 1, timeToImpact.toMillis() / TIME_STEP_MILLIS);
        out.putShort((short) Units.speedSteps(excessSpeed))
                .putShort((short) steps)
                .putShort((short) Units.millisOfMinute(time));
        return J2735.encode(MessageFrame.test(TEST_MESSAGE, TestMessage.carrying(REGION, Octets.of(out.array()))));
    }

    static Optional<Threat> read(MessageFrame frame) {
        if (frame.messageId() != TestMessage.FIRST_ID + TEST_MESSAGE || !(frame.value() instanceof TestMessage test)) {
            return Optional.empty();
        }
        return test.content(REGION)
                .map(octets -> ByteBuffer.wrap(octets.toByteArray()))
                .filter(in -> in.remaining() >= Integer.BYTES && in.getInt(0) >>> Byte.SIZE == SIGNATURE)
                .map(Threat::read);
    }

    /** Further bytes and unknown causes are a later release's, and must not cost the alarm. */
    private static Threat read(ByteBuffer in) {
        if (in.remaining() < LENGTH) {
            throw new BadInputException("a threat message has " + LENGTH + " bytes, not " + in.remaining());
        }
        int level = in.getInt() & 0xFF;
        if (level >= Level.values().length) {
            throw new BadInputException("a threat's level is 0 to 3, not " + level);
        }
        int cause = Byte.toUnsignedInt(in.get());
        var vehicle = new TemporaryId(in.getInt());
        var responder = new TemporaryId(in.getInt());
        ZoneKey zone = ZoneKey.read(in);
        Speed excess = Units.speed(Short.toUnsignedInt(in.getShort()));
        long steps = Short.toUnsignedLong(in.getShort());
        return new Threat(
                vehicle,
                Level.values()[level],
                cause < Cause.values().length ? Cause.values()[cause] : Cause.OTHER,
                zone,
                responder,
                excess,
                steps == NO_TIME ? null : Duration.ofMillis(steps * TIME_STEP_MILLIS),
                Millisecond.read(Short.toUnsignedInt(in.getShort())));
    }
}
