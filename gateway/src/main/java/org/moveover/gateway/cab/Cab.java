package org.moveover.gateway.cab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.moveover.gateway.Gateway;
import org.moveover.gateway.alarm.Announcer;
import org.moveover.gateway.alarm.Condition;
import org.moveover.gateway.alarm.Controls;
import org.moveover.gateway.alarm.Relay;
import org.moveover.platform.Pulse;
import org.moveover.platform.SteadyClock;
import org.moveover.platform.sound.Speaker;
import org.moveover.platform.web.PinLock;
import org.moveover.platform.wiring.Input;
import org.moveover.platform.wiring.Output;

/** Connects a gateway to its vehicle and its crew. Each fitting has its own thread, so none can hold up another. */
public final class Cab implements AutoCloseable {
    private static final Duration OUTPUT_PERIOD = Duration.ofMillis(20);
    private static final Duration INPUT_PERIOD = Duration.ofMillis(250);

    /** Far shorter than a beat of sound, so that the next follows at once. */
    private static final Duration SOUND_PERIOD = Duration.ofMillis(10);

    private final InstantSource clock = new SteadyClock();
    private final List<Runnable> closings = new ArrayList<>();
    private final Gateway gateway;
    private final Controls controls;

    public Cab(Gateway gateway) {
        this.gateway = gateway;
        this.controls = new Controls(gateway::sounding, clock);
    }

    /**
     * The cab owns the speaker from here on.
     *
     * @param key a radio's push-to-talk; null where the speaker is all
     * @param lead how long that radio must be keyed before it transmits
     */
    public void fitSpeaker(Speaker speaker, @Nullable Output key, Duration lead) {
        var announcer = new Announcer(controls, speaker, key == null ? Duration.ZERO : lead, watch("sound"), clock);
        if (key != null) {
            fit("push-to-talk", key, announcer::wantsKey);
        }
        closings.add(speaker::close);
        closings.add(announcer::signOff);
        run("sound", SOUND_PERIOD, announcer::beat);
    }

    public void fitHorn(Output horn) {
        fit("horn", horn, () -> controls.state().soundsHorn());
    }

    public void fitLights(Output lights) {
        fit("warning light", lights, () -> controls.state().soundsHorn());
    }

    /** An input that fails changes nothing: it neither declares a scene nor ends one. */
    public void fitLightBar(Input lightBar) {
        Condition condition = watch("light bar input");
        run(
                "light bar",
                INPUT_PERIOD,
                () -> condition.attempt(() -> gateway.scenes().lightBar(lightBar.isOn())));
    }

    /** Completes with where the page is. The vehicle's network may come up later, and the alarm does not wait for it. */
    public CompletableFuture<URI> servePage(InetSocketAddress address, PinLock lock) {
        var served = new CompletableFuture<ResponderPage>();
        Condition condition = watch("page");
        closings.add(() -> {
            if (served.isDone()) {
                served.join().close();
            }
        });
        run("page", INPUT_PERIOD, () -> {
            if (!served.isDone()) {
                condition.attempt(() -> served.complete(openPage(address, lock)));
            }
        });
        return served.thenApply(ResponderPage::uri);
    }

    /** Tells the crew that protection has ended, and switches every output off. */
    @Override
    public void close() {
        closings.reversed().forEach(Runnable::run);
    }

    private ResponderPage openPage(InetSocketAddress address, PinLock lock) throws IOException {
        try {
            return new ResponderPage(address, lock, gateway, controls);
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private void fit(String name, Output output, BooleanSupplier wanted) {
        Condition condition = watch(name);
        closings.add(() -> condition.attempt(() -> output.set(false)));
        run(name, OUTPUT_PERIOD, new Relay(output, wanted, condition, clock)::beat);
    }

    private void run(String name, Duration period, Runnable beat) {
        var pulse = new Pulse(name, period, beat);
        closings.add(pulse::close);
        pulse.start();
    }

    private Condition watch(String name) {
        var condition = new Condition(name, clock);
        gateway.watch(condition::problem);
        return condition;
    }
}
