package org.moveover.zone.air;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.moveover.j2735.J2735;
import org.moveover.j2735.tim.GeographicalPath;
import org.moveover.j2735.tim.TravelerInformation;
import org.moveover.zone.BadInputException;
import org.moveover.zone.Declaration;
import org.moveover.zone.Zone;

/** One revision of a zone, laid out as traveler information messages. */
public final class ZoneTims {
    /** Leaves room in a 1,500-byte frame for the headers and the signature that the radio adds. */
    public static final int MAX_BYTES = 1100;

    /** An ending is broadcast for as long as a vehicle may still hold the zone. */
    public static final Duration ENDING_LENGTH = Life.LENGTH;

    private static final int MAX_FRAMES = 8;

    /** Ending a zone adds a revision, so even an ended zone that claims to be the first counts as the second. */
    private static final int FIRST_ENDED_REVISION = 2;

    private final Declaration declaration;
    private final ZoneKey key;
    private final int extension;
    private final List<List<Sign>> parts = new ArrayList<>();

    /** Throws a {@link BadInputException} if the zone is too large to broadcast. */
    public ZoneTims(Declaration declaration) {
        this(declaration, Edition.OF_2024);
    }

    /** The frames are the same kind for any edition, but are cut so that they fit when they go on the air in it. */
    public ZoneTims(Declaration declaration, Edition edition) {
        this(declaration, edition, 0);
    }

    /** The zone as {@linkplain Zone#extendedBy extended} by that many metres, which also gives it another count. */
    public ZoneTims(Declaration declaration, Edition edition, int extension) {
        this.extension = extension;
        this.declaration = declaration;
        this.key = ZoneKey.of(declaration.id());
        for (Sign sign : Signage.of(declaration.zone().extendedBy(extension), declaration.revision())) {
            sign.regions().forEach(region -> pack(new Sign(sign.words(), List.of(region)), edition));
        }
    }

    /** The zone that a full set of these messages describes. Its line is the part that was sent. */
    public static Optional<Zone> decode(List<byte[]> messages) {
        var heard = new HeardZones();
        for (byte[] message : messages) {
            if (AirMessage.read(message).orElse(null) instanceof AirMessage.Tim tim) {
                heard.hear(tim, Instant.EPOCH);
            }
        }
        return heard.zones(Instant.EPOCH).values().stream().findFirst();
    }

    /** The MessageFrames to send at that time: the zone, its ending, or none while it is planned or long over. */
    public List<byte[]> encode(Instant now) {
        Zone zone = declaration.zone();
        Instant endsAt = zone.endsAt();
        long renewal = Life.renewalAt(now);
        if (declaration.ended()) {
            return encode(0, Math.max(FIRST_ENDED_REVISION, declaration.revision()) + renewal, Life.over(renewal));
        }
        if (zone.appliesAt(now)) {
            return encode(0, declaration.revision() + renewal, Life.of(zone, renewal));
        }
        if (endsAt != null && !now.isBefore(endsAt) && now.isBefore(endsAt.plus(ENDING_LENGTH))) {
            return withdraw(0, endsAt.minusNanos(1));
        }
        return List.of();
    }

    /** The endings of the parts from {@code firstPart} on, which were last sent at that time. */
    public List<byte[]> withdraw(int firstPart, Instant lastSent) {
        long renewal = Life.renewalAt(lastSent);
        return encode(firstPart, declaration.revision() + renewal + 1, Life.over(renewal));
    }

    /** The count rises with each revision and each renewal: receivers skip a message whose id and count they have. */
    private List<byte[]> encode(int firstPart, long count, Life life) {
        return IntStream.range(firstPart, parts.size())
                .mapToObj(part -> encode(part, parts.get(part), count, life))
                .toList();
    }

    private byte[] encode(int part, List<Sign> signs, long count, Life life) {
        return J2735.encode(TravelerInformation.builder()
                .msgCnt(Math.floorMod(count + extension, Units.COUNTS))
                .timeStamp(Units.minuteOfYear(life.issued()))
                .packetId(new PacketId(key, part).octets())
                .dataFrames(signs.stream().map(sign -> sign.toFrame(life)).toList())
                .build());
    }

    /** Puts a sign of one region into the last part if it fits there, and otherwise starts a new part. */
    private void pack(Sign sign, Edition edition) {
        if (!parts.isEmpty()) {
            List<Sign> fuller = joined(parts.getLast(), sign);
            if (fuller.size() <= MAX_FRAMES && bytesOnAir(fuller, edition) <= MAX_BYTES) {
                parts.set(parts.size() - 1, fuller);
                return;
            }
        }
        if (parts.size() == PacketId.MAX_PARTS) {
            throw new BadInputException("the zone does not fit %d messages of %d bytes: shorten it or divide it"
                    .formatted(PacketId.MAX_PARTS, MAX_BYTES));
        }
        parts.add(List.of(sign));
    }

    /** Late in a year, when the times take the most room. */
    private int bytesOnAir(List<Sign> signs, Edition edition) {
        return edition.onAir(encode(0, signs, 0, Life.over(100_000))).orElseThrow().length;
    }

    private static List<Sign> joined(List<Sign> part, Sign sign) {
        var signs = new ArrayList<>(part);
        Sign last = signs.getLast();
        GeographicalPath region = sign.regions().getFirst();
        if (last.words().equals(sign.words()) && last.regions().size() < Sign.MAX_REGIONS) {
            signs.set(signs.size() - 1, last.alsoIn(region));
        } else {
            signs.add(sign);
        }
        return signs;
    }
}
