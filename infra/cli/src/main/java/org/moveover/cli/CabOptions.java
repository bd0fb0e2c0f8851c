package org.moveover.cli;

import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.moveover.gateway.Gateway;
import org.moveover.gateway.cab.Cab;
import org.moveover.platform.Addresses;
import org.moveover.platform.SteadyClock;
import org.moveover.platform.sound.Speaker;
import org.moveover.platform.web.PinLock;
import org.moveover.platform.wiring.Input;
import org.moveover.platform.wiring.Output;
import org.moveover.platform.wiring.Wiring;
import org.moveover.zone.BadInputException;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.Enrolment;
import picocli.CommandLine.Option;

/** What a responder's vehicle is fitted with. */
final class CabOptions {
    private static final int LONGEST_LEAD_MILLIS = 1000;

    @Option(
            names = "--sound",
            paramLabel = "DEVICE",
            description = "Plays the alarm's tones: default, or a part of a sound device's name.")
    @Nullable
    String sound;

    @Option(
            names = "--ptt",
            paramLabel = "OUTPUT",
            description = "Keys a radio around the tones: serial:DEVICE:rts, serial:DEVICE:dtr, or command:COMMAND,"
                    + " which is run with on or off.")
    @Nullable
    String ptt;

    @Option(
            names = "--ptt-lead",
            paramLabel = "MS",
            description = "How long that radio takes to transmit once keyed. Default: 150.")
    int leadMillis = 150;

    @Option(names = "--horn", paramLabel = "OUTPUT", description = "On at level 4, if this vehicle is threatened.")
    @Nullable
    String horn;

    @Option(names = "--lights", paramLabel = "OUTPUT", description = "On with the horn.")
    @Nullable
    String lights;

    @Option(
            names = "--light-bar",
            paramLabel = "INPUT",
            description = "Declares a scene when the vehicle stands with this on: serial:DEVICE:cts,"
                    + " serial:DEVICE:dsr, or file:PATH, which holds 1 or 0.")
    @Nullable
    String lightBar;

    @Option(names = "--page", paramLabel = "PORT", description = "Serves the responder's page. Needs --pin-file.")
    @Nullable
    Integer page;

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "Where the page listens. Default: loopback.")
    InetAddress bind = InetAddress.getLoopbackAddress();

    @Option(names = "--pin-file", paramLabel = "FILE", description = "Holds the page's PIN: 6 to 12 digits.")
    @Nullable
    Path pinFile;

    /** Checks every option now, so that a mistake stops the command before anything is on air. */
    Function<Gateway, Cab> plan(Enrolment enrolment, Wiring wiring) {
        require(
                enrolment.role() == DeviceRole.RESPONDER
                        || Stream.of(sound, horn, lights, lightBar, page).allMatch(Objects::isNull),
                enrolment.name() + " is enrolled as a roadside unit, which has no alarm and no page");
        require(ptt == null || sound != null, "--ptt needs --sound: a radio is keyed only around the tones");
        require(leadMillis >= 0 && leadMillis <= LONGEST_LEAD_MILLIS, "--ptt-lead is 0 to 1000 ms, not " + leadMillis);
        require((page == null) == (pinFile == null), "--page and --pin-file go together: there is no default PIN");
        Output key = ptt == null ? null : wiring.output(ptt);
        Output hornOutput = horn == null ? null : wiring.output(horn);
        Output lightsOutput = lights == null ? null : wiring.output(lights);
        Input bar = lightBar == null ? null : wiring.input(lightBar);
        InetSocketAddress address = page == null ? null : new InetSocketAddress(bind, Addresses.requirePort(page));
        PinLock lock = pinFile == null
                ? null
                : InputFile.parse(pinFile, pin -> new PinLock(pin.strip(), enrolment.password(), new SteadyClock()));
        return gateway -> {
            var cab = new Cab(gateway);
            if (sound != null) {
                cab.fitSpeaker(Speaker.named(sound), key, Duration.ofMillis(leadMillis));
            }
            if (hornOutput != null) {
                cab.fitHorn(hornOutput);
            }
            if (lightsOutput != null) {
                cab.fitLights(lightsOutput);
            }
            if (bar != null) {
                cab.fitLightBar(bar);
            }
            if (address != null && lock != null) {
                var unused = cab.servePage(address, lock)
                        .thenAccept(page -> System.getLogger(CabOptions.class.getName())
                                .log(Level.INFO, "The responder's page is at " + page));
            }
            return cab;
        };
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException(otherwise);
        }
    }
}
