package org.moveover.platform.radio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.moveover.zone.Fix;
import org.moveover.zone.Speed;
import org.moveover.zone.air.Edition;
import org.moveover.zone.air.Responder;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Threat;
import org.moveover.zone.air.Vehicle;
import org.moveover.zone.air.ZoneKey;
import org.moveover.zone.geo.Position;

class BacklogTest {
    private static final TemporaryId ID = new TemporaryId(7);
    private static final Fix FIX = Fix.standing(Instant.EPOCH, new Position(-83.05, 39.95), 1);
    private static final byte[] THREAT = new Threat(
                    ID, Threat.Level.IMMINENT, Threat.Cause.LANE, ZoneKey.NONE, ID, Speed.ZERO, null)
            .encode(Instant.EPOCH);
    private static final byte[] EVA = Responder.encode(ID, FIX, 0);
    private static final byte[] BSM = Vehicle.encode(ID, FIX, 2, 5, 0);
    private static final byte[] GARBAGE = {-1};

    private final Backlog backlog = new Backlog();
    private final List<byte[]> read = new ArrayList<>();

    @Test
    void floodOfAnyKindNeitherDisplacesNorDelaysTheOthers() {
        for (byte[] flooding : List.of(THREAT, EVA, BSM, GARBAGE)) {
            var flooded = new Backlog();
            List.of(GARBAGE, BSM, EVA, THREAT).forEach(flooded::add);
            Collections.nCopies(10_000, flooding).forEach(flooded::add);
            read.clear();

            flooded.serveRound(read::add);

            assertThat(read).containsExactly(THREAT, EVA, BSM, GARBAGE);
        }
    }

    @Test
    void kindsAreToldApartIn2009AndInsideAnEnvelope() {
        byte[] eva = Edition.OF_2009.onAir(EVA).orElseThrow();
        byte[] threat = Edition.OF_2009.onAir(THREAT).orElseThrow();
        byte[] wrapped = ByteBuffer.allocate(3 + BSM.length)
                .put(new byte[] {3, (byte) 0x80, (byte) BSM.length})
                .put(BSM)
                .array();
        List.of(GARBAGE, wrapped, eva, threat).forEach(backlog::add);

        backlog.serveRound(read::add);

        assertThat(read).containsExactly(threat, eva, wrapped, GARBAGE);
    }

    @Test
    void overflowLosesTheOldest() {
        backlog.add(Vehicle.encode(ID, FIX, 2, 5, 1));
        Collections.nCopies(Backlog.DATAGRAMS_PER_KIND, BSM).forEach(backlog::add);

        for (boolean more = true; more; ) {
            more = backlog.serveRound(read::add);
        }

        assertThat(read).hasSize(Backlog.DATAGRAMS_PER_KIND).containsOnly(BSM);
    }
}
