package org.moveover.gateway.alarm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RelayTest {
    private final List<Boolean> told = new ArrayList<>();
    private Instant now = Instant.EPOCH;
    private boolean wanted;
    private boolean broken;
    private final Condition condition = new Condition("horn", () -> now);
    private final Relay relay = new Relay(this::set, () -> wanted, condition, () -> now);

    @Test
    void startsByReleasingWhatACrashMayHaveLeftOnAndThenTellsOnlyChanges() {
        run(1);
        wanted = true;
        run(1);
        wanted = false;
        run(1);

        assertThat(told).containsExactly(false, true, false);
    }

    @Test
    void brokenOutputIsFoundBeforeItIsNeededAndCatchesUpWhenMended() {
        run(1);
        broken = true;
        run(31);
        assertThat(condition.problem()).contains("Its horn does not work: no such port");

        wanted = true;
        broken = false;
        run(1.1);
        assertThat(told).containsExactly(false, true);
        assertThat(condition.problem()).isEmpty();
    }

    @Test
    void outputThatHangsIsReported() {
        var seen = new ArrayList<String>();

        condition.attempt(() -> {
            now = now.plusSeconds(4);
            condition.problem().ifPresent(seen::add);
        });

        assertThat(seen).containsExactly("Its horn does not answer");
    }

    private void set(boolean on) throws IOException {
        if (broken) {
            throw new IOException("no such port");
        }
        told.add(on);
    }

    private void run(double seconds) {
        for (int beat = 0; beat < seconds * 50; beat++) {
            relay.beat();
            now = now.plusMillis(20);
        }
    }
}
