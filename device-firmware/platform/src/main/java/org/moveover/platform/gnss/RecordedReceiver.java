package org.moveover.platform.gnss;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.moveover.platform.SteadyClock;
import org.moveover.zone.Fix;

/** Plays a drive once, at the pace at which it was recorded and with its own times. */
final class RecordedReceiver implements Receiver {
    private static final System.Logger LOG = System.getLogger(RecordedReceiver.class.getName());

    private final Drive drive;
    private @Nullable Thread player;

    RecordedReceiver(Drive drive) {
        this.drive = drive;
    }

    @Override
    public void start(Consumer<Fix> listener) {
        player = Thread.ofPlatform().name("receiver").daemon().start(() -> play(listener));
    }

    @Override
    public void close() {
        if (player != null) {
            player.interrupt();
        }
    }

    private void play(Consumer<Fix> listener) {
        InstantSource clock = new SteadyClock();
        Instant began = clock.instant();
        try {
            for (Fix fix : drive.fixes()) {
                Instant due = began.plus(Duration.between(drive.start(), fix.time()));
                Thread.sleep(Duration.between(clock.instant(), due));
                listener.accept(fix);
            }
            LOG.log(System.Logger.Level.INFO, "The recorded drive is over");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
