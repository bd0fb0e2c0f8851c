package org.moveover.cli;

import java.nio.file.Path;
import java.util.function.Function;
import org.moveover.zone.BadInputException;
import org.moveover.zone.text.Text;

/** A file that a command reads whole. */
final class InputFile {
    private static final int MAX_CHARS = 8_000_000;

    private InputFile() {}

    /** A fault in its content is reported with its name. */
    static <T> T parse(Path file, Function<String, T> parser) {
        String text = Text.read(file, MAX_CHARS);
        try {
            return parser.apply(text);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
    }
}
