package org.moveover.zone.air;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.tim.TravelerInformation;

/**
 * The packet id of one of a zone's TIMs: "MO", the zone's key, and the part's number.
 *
 * @param part from 0
 */
record PacketId(ZoneKey zone, int part) {
    /** Bounds the air time of one zone, and what a receiver must hold for it. */
    static final int MAX_PARTS = 32;

    private static final short SIGNATURE = 0x4D4F;
    private static final int LENGTH = 9;

    /** Empty for anybody else's TIM. */
    static Optional<PacketId> of(TravelerInformation tim) {
        return Optional.ofNullable(tim.packetId())
                .map(octets -> ByteBuffer.wrap(octets.toByteArray()))
                .filter(in -> in.getShort() == SIGNATURE)
                .map(in -> new PacketId(ZoneKey.read(in), Byte.toUnsignedInt(in.get())))
                .filter(id -> id.part < MAX_PARTS);
    }

    Octets octets() {
        ByteBuffer out = ByteBuffer.allocate(LENGTH).putShort(SIGNATURE);
        zone.write(out);
        return Octets.of(out.put((byte) part).array());
    }
}
