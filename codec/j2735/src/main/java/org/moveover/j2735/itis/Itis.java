package org.moveover.j2735.itis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * ITIS codes to and from English words.
 *
 * {@snippet :
 * Itis.words(ItisItem.codes(268, 12599, 8720));  // "speed limit 55 mph"
 * Itis.items("Right lane closed ahead");         // 8196, 771
 * }
 */
public final class Itis {
    private static final Pattern WORD = Pattern.compile("\\S+");

    private Itis() {}

    /** A code's words, or its number in digits. */
    public static Optional<String> phrase(int code) {
        return Phrasebook.ENGLISH.phrase(code);
    }

    /** The code of exactly these words, whatever their case, spacing and punctuation. */
    public static OptionalInt code(String phrase) {
        return Phrasebook.ENGLISH.code(phrase);
    }

    /** The number that a code stands for, if it is one. */
    public static OptionalDouble number(int code) {
        return Numbers.valueOf(code);
    }

    /** The code of a number: there is one for 1 to 255, for round numbers up to 100,000, and for seven fractions. */
    public static OptionalInt codeOfNumber(double number) {
        return Numbers.codeOf(number);
    }

    /** The items as one line, with commas between statements. A code that has no phrase reads {@code ITIS 1234}. */
    public static String words(List<ItisItem> items) {
        var line = new StringBuilder();
        for (int i = 0; i < items.size(); i++) {
            String words = words(items.get(i));
            if (!line.isEmpty() && !words.isEmpty()) {
                line.append(Statements.beginAt(items, i) ? ", " : " ");
            }
            line.append(words);
        }
        return line.toString();
    }

    private static String words(ItisItem item) {
        return switch (item) {
            case ItisItem.Code(int code) -> phrase(code).orElse("ITIS " + code);
            case ItisItem.Text(String text) ->
                text.replaceAll("\\p{Cntrl}+", " ").strip();
        };
    }

    /** The fewest items that say these words. Only what no code covers becomes free text. */
    public static List<ItisItem> items(String text) {
        List<String> words =
                WORD.matcher(text).results().map(MatchResult::group).toList();
        Reading[] best = new Reading[words.size() + 1];
        best[words.size()] = new Reading(words.size(), OptionalInt.empty(), 0, 0);
        for (int from = words.size() - 1; from >= 0; from--) {
            best[from] = new Reading(from + 1, OptionalInt.empty(), best[from + 1].freeWords + 1, best[from + 1].codes);
            for (int to = from + 1; to <= Math.min(words.size(), from + Phrasebook.ENGLISH.longest()); to++) {
                OptionalInt code = code(String.join(" ", words.subList(from, to)));
                if (code.isPresent()) {
                    best[from] = best[from].orIfNoWorse(new Reading(to, code, best[to].freeWords, best[to].codes + 1));
                }
            }
        }
        return follow(best, words);
    }

    private static List<ItisItem> follow(Reading[] best, List<String> words) {
        var items = new ArrayList<ItisItem>();
        int freeFrom = 0;
        for (int at = 0; at < words.size(); at = best[at].next) {
            Reading reading = best[at];
            if (reading.code.isPresent()) {
                addText(items, words.subList(freeFrom, at));
                items.add(new ItisItem.Code(reading.code.getAsInt()));
                freeFrom = reading.next;
            }
        }
        addText(items, words.subList(freeFrom, words.size()));
        return List.copyOf(items);
    }

    private static void addText(List<ItisItem> items, List<String> words) {
        if (!words.isEmpty()) {
            items.add(new ItisItem.Text(String.join(" ", words)));
        }
    }

    /** One way to say the words from some place onward: its first step, and what the whole of it costs. */
    private record Reading(int next, OptionalInt code, int freeWords, int codes) {
        Reading orIfNoWorse(Reading other) {
            return other.freeWords < freeWords || (other.freeWords == freeWords && other.codes <= codes) ? other : this;
        }
    }
}
