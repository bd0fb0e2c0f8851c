package org.moveover.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.moveover.zone.BadInputException;

/**
 * Trades the right PIN for a pass. The pass depends only on the PIN and the device's secret, so a browser stays
 * unlocked when the device restarts, and a new PIN locks every browser out.
 */
public final class PinLock {
    private static final int FREE_TRIES = 5;
    private static final Duration PAUSE = Duration.ofSeconds(30);

    private final String pin;
    private final String pass;
    private final InstantSource clock;
    private int failures;
    private Instant nextTry = Instant.MIN;

    /** The secret is one that no browser knows. */
    public PinLock(String pin, String secret, InstantSource clock) {
        if (!pin.matches("[0-9]{6,12}")) {
            throw new BadInputException("a PIN is 6 to 12 digits");
        }
        this.pin = pin;
        this.pass = sign(pin, secret);
        this.clock = clock;
    }

    /**
     * Returns the pass. Tries are counted over all browsers, since an address is easy to change.
     *
     * @throws BadInputException if the PIN is wrong, or comes too soon after several that were
     */
    synchronized String unlock(String attempt) {
        Instant now = clock.instant();
        if (now.isBefore(nextTry)) {
            long seconds = Math.ceilDiv(Duration.between(now, nextTry).toMillis(), 1000);
            throw new BadInputException("Too many wrong PINs. Try again in " + seconds + " s");
        }
        if (!same(attempt, pin)) {
            if (++failures >= FREE_TRIES) {
                nextTry = now.plus(PAUSE);
            }
            throw new BadInputException("Wrong PIN");
        }
        failures = 0;
        return pass;
    }

    boolean admits(String shown) {
        return same(shown, pass);
    }

    private static boolean same(String given, String expected) {
        return MessageDigest.isEqual(given.getBytes(UTF_8), expected.getBytes(UTF_8));
    }

    private static String sign(String pin, String secret) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(("page " + secret).getBytes(UTF_8), mac.getAlgorithm()));
            return HexFormat.of().formatHex(mac.doFinal(pin.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every Java has HmacSHA256", e);
        }
    }
}
