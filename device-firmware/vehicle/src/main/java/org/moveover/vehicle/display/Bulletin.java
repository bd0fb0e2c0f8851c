package org.moveover.vehicle.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Other agencies' words, cut to what fits a panel in its smaller type. Each statement begins a line. */
final class Bulletin {
    static final int LINES = 4;
    static final int LETTERS_PER_LINE = 19;

    private Bulletin() {}

    static String of(List<String> messages) {
        List<String> lines = messages.stream()
                .flatMap(message -> List.of(message.split(", ", -1)).stream())
                .map(String::strip)
                .filter(statement -> !statement.isEmpty())
                .distinct()
                .flatMap(statement -> wrapped(capitalised(statement)).stream())
                .toList();
        return lines.size() <= LINES ? String.join("\n", lines) : String.join("\n", lines.subList(0, LINES)) + "…";
    }

    private static List<String> wrapped(String statement) {
        var lines = new ArrayList<String>();
        for (String whole : statement.split(" +", -1)) {
            String word = whole.length() <= LETTERS_PER_LINE ? whole : whole.substring(0, LETTERS_PER_LINE - 1) + "…";
            boolean fits = !lines.isEmpty() && lines.getLast().length() + 1 + word.length() <= LETTERS_PER_LINE;
            lines.add(fits ? lines.removeLast() + " " + word : word);
        }
        return lines;
    }

    private static String capitalised(String statement) {
        return statement.substring(0, 1).toUpperCase(Locale.ROOT) + statement.substring(1);
    }
}
