package org.moveover.j2735.generator;

/** The text of one generated class, indented as it is written. */
final class Source {
    private final String className;
    private final StringBuilder text = new StringBuilder();
    private int depth;

    Source(String javaPackage, String simpleName) {
        className = javaPackage + "." + simpleName;
        line("package $;", javaPackage).line("");
    }

    /** Opens the class itself. */
    Source begin(String modifiers) {
        line("@javax.annotation.processing.Generated(\"$\")", CodecProcessor.class.getName());
        line("@SuppressWarnings({\"unchecked\", \"rawtypes\", \"cast\", \"NullAway\"})");
        return line("$ class $ {", modifiers, className.substring(className.lastIndexOf('.') + 1));
    }

    /** Adds a line, with each {@code $} replaced by the next argument. Braces at its ends set the indentation. */
    Source line(String template, Object... arguments) {
        String line = fill(template, arguments);
        depth -= line.startsWith("}") ? 1 : 0;
        text.append(line.isEmpty() ? "" : "    ".repeat(depth)).append(line).append('\n');
        depth += line.endsWith("{") ? 1 : 0;
        return this;
    }

    Source end() {
        return line("}");
    }

    static String fill(String template, Object... arguments) {
        String[] parts = template.split("\\$", -1);
        if (parts.length != arguments.length + 1) {
            throw new IllegalArgumentException(arguments.length + " arguments for " + template);
        }
        var filled = new StringBuilder(parts[0]);
        for (int i = 0; i < arguments.length; i++) {
            filled.append(arguments[i]).append(parts[i + 1]);
        }
        return filled.toString();
    }

    String className() {
        return className;
    }

    String text() {
        return text.toString();
    }
}
