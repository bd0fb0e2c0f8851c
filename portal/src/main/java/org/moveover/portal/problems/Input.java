package org.moveover.portal.problems;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.moveover.zone.BadInputException;
import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import org.springframework.http.HttpStatus;

/** The checks that all input passes before a feature looks at it. */
public final class Input {
    public static final int MAX_NAME_LENGTH = 100;
    private static final int MAX_BODY_MEGABYTES = 2;

    private Input() {}

    /** A request's body as JSON, whatever content type it claims. */
    public static Field json(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(MAX_BODY_MEGABYTES << 20);
        if (body.read() >= 0) {
            throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, "the body is larger than " + MAX_BODY_MEGABYTES + " MB");
        }
        try {
            return Json.parse(new String(bytes, StandardCharsets.UTF_8));
        } catch (BadInputException e) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "the body is " + e.getMessage());
        }
    }

    /** One short line of text, without the spaces around it. */
    public static String name(String field, String typed) {
        String name = typed.strip();
        if (name.isEmpty()) {
            throw BadInputException.inField(field, "must not be empty");
        }
        if (name.length() > MAX_NAME_LENGTH) {
            throw BadInputException.inField(field, "must be at most " + MAX_NAME_LENGTH + " characters");
        }
        if (name.chars().anyMatch(Character::isISOControl)) {
            throw BadInputException.inField(field, "must be one line, with no control characters");
        }
        return name;
    }

    /** Text from elsewhere, cut to fit a column and freed of the control characters that PostgreSQL may refuse. */
    public static String fitted(String text, int maxLength) {
        String line = text.replaceAll("\\p{Cntrl}", " ").strip();
        return line.length() <= maxLength ? line : line.substring(0, maxLength - 1) + "…";
    }
}
