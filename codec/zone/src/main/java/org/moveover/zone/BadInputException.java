package org.moveover.zone;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message names the cause, in words for the person who supplied it. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String field;

    public BadInputException(String message) {
        this(null, message, null);
    }

    public BadInputException(String message, Throwable cause) {
        this(null, message, cause);
    }

    private BadInputException(@Nullable String field, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.field = field;
    }

    /** A fault in one field, such as {@code closures[0].lane}. */
    public static BadInputException inField(String field, String cause) {
        return new BadInputException(field, field + ": " + cause, null);
    }

    public Optional<String> field() {
        return Optional.ofNullable(field);
    }
}
