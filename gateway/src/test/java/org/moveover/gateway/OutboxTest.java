package org.moveover.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveover.zone.air.Threat;
import org.moveover.zone.link.Memo;
import org.moveover.zone.link.NearMiss;

class OutboxTest {
    @TempDir
    Path folder;

    @Test
    void memosSurviveARestartUntilTheyAreAcknowledged() {
        Outbox outbox = holding(6);
        outbox.acknowledge(List.of("m1", "m3", "unknown"));
        outbox.flush();

        assertThat(new Outbox(folder, "engine").next())
                .containsExactly(nearMiss(2), nearMiss(4), nearMiss(5), nearMiss(6));
    }

    @Test
    void fullOutboxDropsItsOldest() {
        assertThat(holding(Outbox.CAPACITY + 2).next()).extracting(Memo::id).containsExactly("m3", "m4", "m5", "m6");
    }

    @Test
    void damagedFileIsReportedAndStopsNothing() throws IOException {
        Files.writeString(folder.resolve("memos-engine.json"), "{\"format\": 1, \"mem");

        Outbox outbox = holding(1);

        assertThat(outbox.problem().orElseThrow()).contains("memos for the portal", "not JSON");
        assertThat(outbox.next()).containsExactly(nearMiss(1));
    }

    private Outbox holding(int memos) {
        var outbox = new Outbox(folder, "engine");
        IntStream.rangeClosed(1, memos).mapToObj(OutboxTest::nearMiss).forEach(outbox::add);
        return outbox;
    }

    private static Memo nearMiss(int number) {
        return new NearMiss("m" + number, "a", Instant.EPOCH, 4, Threat.Cause.LANE, null, null, List.of());
    }
}
