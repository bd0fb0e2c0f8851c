package org.moveover.portal.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Random secrets, and the digests that are stored in their place. */
public final class Secrets {
    /** Without the characters that are mistaken for one another; five bits each. */
    private static final String ALPHABET = "abcdefghijkmnpqrstuvwxyz23456789";

    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** 200 bits, for a program to keep. */
    public static String newKey() {
        return random(40);
    }

    /** 80 bits, for a person to type. */
    public static String newPassword() {
        return String.join("-", random(4), random(4), random(4), random(4));
    }

    /** A key is too long to guess, so it needs neither salt nor a slow hash. A password needs both. */
    public static String digest(String key) {
        return HexFormat.of().formatHex(sha256().digest(key.getBytes(UTF_8)));
    }

    public static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every JDK has SHA-256", e);
        }
    }

    private static String random(int length) {
        return RANDOM.ints(length, 0, ALPHABET.length())
                .mapToObj(i -> ALPHABET.substring(i, i + 1))
                .collect(Collectors.joining());
    }
}
