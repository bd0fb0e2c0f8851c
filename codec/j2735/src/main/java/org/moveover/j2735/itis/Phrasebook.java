package org.moveover.j2735.itis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Every code with its words, both ways: the lists of {@code phrases.txt}, the numbers and the manoeuvres. */
final class Phrasebook {
    /** Spaces and hyphens part words, and so does punctuation at a word's end; that inside "2.5" does not. */
    private static final Pattern BETWEEN_WORDS = Pattern.compile("(?:\\s|-(?!\\d)|[,.;:!](?!\\w))++");

    /** The code that forbids nothing. Each of the seven bits added to it forbids one of these, the highest first. */
    private static final int FIRST_MANOEUVRE = 11264;

    private static final List<String> MANOEUVRES = List.of(
            "left U-turn", "left turn", "slight left", "straight on", "slight right", "right turn", "right U-turn");

    static final Phrasebook ENGLISH = new Phrasebook();

    private final Map<Integer, String> phrases = new HashMap<>();
    private final Map<String, Integer> codes = new HashMap<>();
    private int longest;

    private Phrasebook() {
        Numbers.forEach(this::add);
        table().lines().filter(line -> !line.isEmpty() && !line.startsWith("#")).forEach(this::addRun);
        IntStream.range(0, 1 << MANOEUVRES.size()).forEach(bits -> add(forbidding(bits), FIRST_MANOEUVRE + bits));
    }

    Optional<String> phrase(int code) {
        return Optional.ofNullable(phrases.get(code));
    }

    OptionalInt code(String phrase) {
        Integer code = codes.get(key(phrase));
        return code == null ? OptionalInt.empty() : OptionalInt.of(code);
    }

    /** The most words in any phrase. */
    int longest() {
        return longest;
    }

    private void addRun(String line) {
        String[] codeAndPhrases = line.split(" ", 2);
        boolean neverChosen = codeAndPhrases[0].endsWith("*");
        int code = Integer.parseInt(codeAndPhrases[0].replace("*", ""));
        for (String phrase : codeAndPhrases[1].split("; ", -1)) {
            if (neverChosen) {
                phrases.put(code++, phrase);
            } else {
                add(phrase, code++);
            }
        }
    }

    private void add(String phrase, int code) {
        String key = key(phrase);
        phrases.put(code, phrase);
        codes.putIfAbsent(key, code);
        longest = Math.max(longest, key.split(" ", -1).length);
    }

    private static String key(String phrase) {
        return BETWEEN_WORDS.matcher(phrase).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    private static String forbidding(int bits) {
        return bits == 0
                ? "all turns allowed"
                : IntStream.range(0, MANOEUVRES.size())
                        .filter(i -> (bits & 1 << (MANOEUVRES.size() - 1 - i)) != 0)
                        .mapToObj(MANOEUVRES::get)
                        .collect(joining(" or ", "no ", ""));
    }

    private static String table() {
        try (InputStream table = requireNonNull(Phrasebook.class.getResourceAsStream("phrases.txt"))) {
            return new String(table.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
