package org.moveover.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.J2735Exception;
import org.moveover.zone.BadInputException;
import org.moveover.zone.json.Json;
import org.moveover.zone.text.Text;

/** Turns each message of a text into one line of output, as it arrives. A bad message costs only itself. */
final class MessageLines {
    /** A thousand times the text of a message that fits a radio's packet, in hex. */
    private static final int MAX_CHARACTERS = 3_000_000;

    /** A line that opens indented XML: a declaration or the outermost tag, and nothing after it. */
    private static final Pattern XML_OPENING = Pattern.compile("<\\?xml[^>]*+>|<MessageFrame>");

    private static final Pattern XML_CLOSING = Pattern.compile("</MessageFrame>");
    private static final Path STANDARD_INPUT = Path.of("standard input");

    private final BufferedReader reader;
    private int lineNumber;
    private boolean afterCarriageReturn;

    private MessageLines(BufferedReader reader) {
        this.reader = reader;
    }

    /** Returns the exit status. With no file, or {@code -}, it reads standard input. */
    static int convert(@Nullable Path file, PrintWriter out, UnaryOperator<String> conversion) {
        Path source = file == null || file.toString().equals("-") ? STANDARD_INPUT : file;
        try (BufferedReader reader = source.equals(STANDARD_INPUT) ? standardInput() : Text.open(source)) {
            return new MessageLines(reader).convert(out, conversion);
        } catch (IOException e) {
            throw Text.unreadable(source, e);
        }
    }

    /** Judging an encoding takes a long sample, for which a live stream of plain text should not have to wait. */
    private static BufferedReader standardInput() throws IOException {
        var bytes = new BufferedInputStream(System.in);
        byte[] start = Text.peek(bytes, 2);
        boolean plain = start.length == 2 && start[0] > 0 && start[1] > 0;
        return plain ? new BufferedReader(new InputStreamReader(bytes, UTF_8)) : Text.open(bytes);
    }

    private int convert(PrintWriter out, UnaryOperator<String> conversion) throws IOException {
        int status = 0;
        for (Optional<String> line = line(); line.isPresent(); line = line()) {
            int first = lineNumber;
            try {
                if (!line.get().isBlank()) {
                    out.append(conversion.apply(messageFrom(line.get()))).append('\n');
                }
            } catch (BadInputException | J2735Exception e) {
                out.append(Json.write(Json.object().put("line", first).put("error", e.getMessage())))
                        .append('\n');
                status = 1;
            }
            // Asking for errors flushes. There is one when the reader of the output has gone, as `head` does.
            if (out.checkError()) {
                return 1;
            }
        }
        return status;
    }

    /** The line, or the whole of the indented JSON or XML that it opens. */
    private String messageFrom(String line) throws IOException {
        String opening = line.strip();
        String message = line;
        if (opening.equals("{")) {
            message = through(opening, later -> later.startsWith("}"));
        } else if (XML_OPENING.matcher(opening).matches()) {
            message = through(opening, XML_CLOSING.asPredicate());
        }
        if (message.length() > MAX_CHARACTERS) {
            throw new BadInputException("longer than any message: over " + MAX_CHARACTERS + " characters");
        }
        return message.strip();
    }

    private String through(String opening, Predicate<String> closes) throws IOException {
        var message = new StringBuilder(opening);
        for (Optional<String> line = line(); line.isPresent(); line = line()) {
            if (message.length() <= MAX_CHARACTERS) {
                message.append('\n').append(line.get());
            }
            if (closes.test(line.get())) {
                break;
            }
        }
        return message.toString();
    }

    /** Like {@link BufferedReader#readLine}, but keeps no more of a line than shows that it is too long. */
    private Optional<String> line() throws IOException {
        var line = new StringBuilder();
        int character = reader.read();
        if (afterCarriageReturn && character == '\n') {
            character = reader.read();
        }
        for (; character >= 0 && character != '\n' && character != '\r'; character = reader.read()) {
            // Files that were joined together have a byte-order mark at each seam.
            if (line.length() <= MAX_CHARACTERS && character != '\uFEFF') {
                line.append((char) character);
            }
        }
        afterCarriageReturn = character == '\r';
        lineNumber++;
        return character < 0 && line.isEmpty() ? Optional.empty() : Optional.of(line.toString());
    }
}
