package org.moveover.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class PinLockTest {
    private Instant now = Instant.EPOCH;
    private final PinLock lock = lock("480217", "secret");

    @Test
    void passOutlivesARestartButNotANewPinAndOpensNoOtherDevice() {
        String pass = lock.unlock("480217");

        assertThat(lock("480217", "secret").admits(pass)).isTrue();
        assertThat(lock("480218", "secret").admits(pass)).isFalse();
        assertThat(lock("480217", "another").admits(pass)).isFalse();
        assertThat(lock.admits("")).isFalse();
    }

    @Test
    void afterFiveWrongPinsThereIsOneTryInThirtySecondsAndUnlockedBrowsersStayIn() {
        String pass = lock.unlock("480217");
        for (int i = 0; i < 5; i++) {
            assertThatThrownBy(() -> lock.unlock("000000")).hasMessage("Wrong PIN");
        }
        assertThatThrownBy(() -> lock.unlock("480217")).hasMessageEndingWith("Try again in 30 s");
        assertThat(lock.admits(pass)).isTrue();

        now = now.plusSeconds(30);
        assertThatThrownBy(() -> lock.unlock("000001")).hasMessage("Wrong PIN");
        assertThatThrownBy(() -> lock.unlock("480217")).hasMessageEndingWith("Try again in 30 s");
        now = now.plusSeconds(30);
        assertThat(lock.unlock("480217")).isEqualTo(pass);
    }

    @Test
    void shortPinIsRefused() {
        assertThatThrownBy(() -> lock("1234", "secret")).hasMessage("a PIN is 6 to 12 digits");
    }

    private PinLock lock(String pin, String secret) {
        return new PinLock(pin, secret, () -> now);
    }
}
