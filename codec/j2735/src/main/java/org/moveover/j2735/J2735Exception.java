package org.moveover.j2735;

import java.util.OptionalLong;

/**
 * Input that is not a valid message, or a value that cannot be sent. The message names the field and the bit, as in
 * {@code value.coreData.heading at bit 242: 30000 is outside 0..28800}.
 */
public final class J2735Exception extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final long NO_BIT = -1;

    private final String problem;
    private final long bit;

    @SuppressWarnings("MutableException") // Each enclosing type adds its part as the exception passes through.
    private String path;

    public J2735Exception(String path, long bit, String problem) {
        this.path = path;
        this.bit = bit;
        this.problem = problem;
    }

    /** For input that has no bits: text. */
    public J2735Exception(String path, String problem) {
        this(path, NO_BIT, problem);
    }

    J2735Exception(String problem) {
        this("", problem);
    }

    /** The field, by the standard's names, such as {@code value.dataFrames[0].priority}. Empty for the whole. */
    public String path() {
        return path;
    }

    /** The offset of the fault from the first bit of the encoding. Empty for text. */
    public OptionalLong bit() {
        return bit == NO_BIT ? OptionalLong.empty() : OptionalLong.of(bit);
    }

    /** What is wrong, without the place. */
    public String problem() {
        return problem;
    }

    @Override
    public String getMessage() {
        String place = (path + (bit == NO_BIT ? "" : " at bit " + bit)).strip();
        return place.isEmpty() ? problem : place + ": " + problem;
    }

    J2735Exception inField(String name) {
        path = name.isEmpty() || path.isEmpty() || path.startsWith("[") ? name + path : name + "." + path;
        return this;
    }

    J2735Exception inItem(int index) {
        return inField("[" + index + "]");
    }

    /** Of two failed readings of the same input, the one that got further is likelier the one that was meant. */
    J2735Exception orIfFurther(J2735Exception other) {
        return other.bit > bit || (other.bit == bit && other.path.length() > path.length()) ? other : this;
    }
}
