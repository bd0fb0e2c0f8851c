package org.moveover.j2735.generator;

import static java.util.stream.Collectors.joining;
import static org.moveover.j2735.generator.Source.fill;
import static org.moveover.j2735.generator.UperCalls.read;
import static org.moveover.j2735.generator.UperCalls.write;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the class that reads and writes one group of types in UPER.
 *
 * <p>Each method notes the field that it is at in a local variable, and adds it to the path of an exception that
 * passes through. The compiler keeps that out of the way of good input.
 */
final class UperSource {
    private final Source source;

    private UperSource(Source source) {
        this.source = source;
    }

    static Source of(String home, String group, List<Shape.Declared> shapes) {
        var uper = new UperSource(new Source(home, group + "Uper").begin("final"));
        shapes.forEach(uper::add);
        return uper.source.end();
    }

    private void add(Shape.Declared shape) {
        source.line("");
        switch (shape) {
            case Shape.Enumerated type ->
                source.line(
                        "static final $[] $ = $.values();",
                        type.enumType(),
                        type.symbol().id(),
                        type.enumType());
            case Shape.Sequence sequence -> {
                readSequence(sequence);
                writeSequence(sequence);
            }
            case Shape.Choice choice -> {
                readChoice(choice);
                writeChoice(choice);
            }
            case Shape.ListOf list -> {
                readList(list);
                writeList(list);
            }
            case Shape.Open open -> {
                readOpen(open);
                writeOpen(open);
            }
        }
    }

    private void readSequence(Shape.Sequence sequence) {
        beginRead(sequence, "");
        beginPath();
        int flags = preamble(sequence).size();
        if (flags > 0) {
            source.line("long present = in.bits($);", flags);
        }
        int flag = sequence.marker().isPresent() ? flags - 1 : flags;
        for (Shape.Field field : sequence.root()) {
            String value = field.optional()
                    ? fill("(present & 1L << $) == 0 ? $ : $", --flag, field.absent(), read(field.shape()))
                    : read(field.shape());
            at(field.name()).line("$ $_ = $;", field.declaredType(), field.javaName(), value);
        }
        var arguments = new ArrayList<String>();
        sequence.root().forEach(field -> arguments.add(field.javaName() + "_"));
        if (sequence.marker().isPresent()) {
            readAdditions(sequence.additions(), flags - 1);
            arguments.add("extensions");
            sequence.additions().forEach(field -> arguments.add(field.javaName() + "_"));
        }
        source.line("return new $($);", sequence.javaType(), String.join(", ", arguments));
        endPath().end();
    }

    private void readAdditions(List<Shape.Field> additions, int flag) {
        source.line("var extensions = $.Extensions.NONE;", Annotations.PACKAGE);
        additions.forEach(field -> source.line("$ $_ = $;", field.declaredType(), field.javaName(), field.absent()));
        source.line("if ((present & 1L << $) != 0) {", flag);
        at("").line("var additions = Additions.read(in, $);", additions.size());
        for (int i = 0; i < additions.size(); i++) {
            Shape.Field field = additions.get(i);
            source.line("if (additions.has($)) {", i);
            at(field.name()).line("in = additions.content($);", i);
            source.line("$_ = in.finish($);", field.javaName(), read(field.shape()))
                    .end();
        }
        source.line("extensions = additions.unknown();").end();
    }

    private void writeSequence(Shape.Sequence sequence) {
        beginWrite(sequence, "");
        beginPath();
        sequence.marker()
                .ifPresent(marker -> source.line(
                        "boolean extended = !value.$().isEmpty()$;",
                        marker,
                        sequence.additions().stream()
                                .map(field -> " || " + isPresent(field))
                                .collect(joining())));
        List<String> preamble = preamble(sequence);
        if (!preamble.isEmpty()) {
            source.line("out.bits($, $);", mask(preamble), preamble.size());
        }
        for (Shape.Field field : sequence.root()) {
            String write = write(field.shape(), valueOf(field));
            at(field.name()).line(field.optional() ? fill("if ($) $;", isPresent(field), write) : write + ";");
        }
        sequence.marker().ifPresent(marker -> writeAdditions(sequence.additions(), marker));
        endPath().end();
    }

    private void writeAdditions(List<Shape.Field> additions, String marker) {
        source.line("if (extended) {");
        at("").line(
                        "Additions.announce(out, value.$()$);",
                        marker,
                        additions.stream().map(field -> ", " + isPresent(field)).collect(joining()));
        for (Shape.Field field : additions) {
            source.line("if ($) {", isPresent(field));
            at(field.name()).line("int start = out.beginOpen();");
            source.line("$;", write(field.shape(), valueOf(field)))
                    .line("out.endOpen(start);")
                    .end();
        }
        at("").line("Additions.writeUnknown(out, value.$());", marker).end();
    }

    /** The conditions of the bits in front of a sequence: whether it is extended, and which optional fields follow. */
    private static List<String> preamble(Shape.Sequence sequence) {
        return Stream.concat(
                        sequence.marker().stream().map(marker -> "extended"),
                        sequence.root().stream().filter(Shape.Field::optional).map(UperSource::isPresent))
                .toList();
    }

    private static String mask(List<String> conditions) {
        return IntStream.range(0, conditions.size())
                .mapToObj(i -> fill("($ ? 1L << $ : 0)", conditions.get(i), conditions.size() - 1 - i))
                .collect(joining(" | "));
    }

    private static String isPresent(Shape.Field field) {
        return field.isList() ? fill("!$.isEmpty()", valueOf(field)) : valueOf(field) + " != null";
    }

    private static String valueOf(Shape.Field field) {
        return fill("value.$()", field.javaName());
    }

    private void readChoice(Shape.Choice choice) {
        int count = choice.alternatives().size();
        beginRead(choice, "");
        choice.unknown()
                .ifPresent(unknown ->
                        source.line("if (in.bit()) return new $(in.smallNumber(), in.open().opaque());", unknown));
        beginPath();
        source.line("switch (in.index($, $)) {", count, UperCalls.width(count));
        for (int i = 0; i < count; i++) {
            Shape.Alternative alternative = choice.alternatives().get(i);
            source.line(i < count - 1 ? "case " + i + " -> {" : "default -> {");
            at(pathOf(choice, alternative))
                    .line("return $;", read(alternative.shape()))
                    .end();
        }
        source.end();
        endPath().end();
    }

    /** A chain of tests, since Java 21 runs a switch on types through a slow bootstrap method. */
    private void writeChoice(Shape.Choice choice) {
        int width = UperCalls.width(choice.alternatives().size())
                + (choice.unknown().isPresent() ? 1 : 0);
        beginWrite(choice, "");
        beginPath();
        for (int i = 0; i < choice.alternatives().size(); i++) {
            Shape.Alternative alternative = choice.alternatives().get(i);
            source.line(
                    "$if (value instanceof $ chosen) {",
                    i == 0 ? "" : "} else ",
                    alternative.shape().javaType());
            at(pathOf(choice, alternative)).line("out.bits($, $);", i, width);
            source.line("$;", write(alternative.shape(), "chosen"));
        }
        choice.unknown()
                .ifPresent(unknown -> source.line("} else if (value instanceof $ chosen) {", unknown)
                        .line("out.unknownAlternative(chosen);"));
        source.line("} else {").line("throw out.failure(\"is missing\");").end();
        endPath().end();
    }

    private static String pathOf(Shape.Choice choice, Shape.Alternative alternative) {
        return choice.wrappedIn().isEmpty() ? alternative.name() : choice.wrappedIn() + "." + alternative.name();
    }

    private void readList(Shape.ListOf list) {
        beginRead(list, "");
        source.line("Object[] items = new Object[in.$($)];", sizeMethod(list), UperCalls.arguments(list.size()));
        loop("items.length", "items[i] = " + read(list.item()));
        source.line("return (java.util.List) java.util.List.of(items);").end();
    }

    private void writeList(Shape.ListOf list) {
        beginWrite(list, "");
        source.line("int size = value.size();")
                .line("out.$(size, $);", sizeMethod(list), UperCalls.arguments(list.size()));
        loop("size", write(list.item(), "value.get(i)"));
        source.end();
    }

    private static String sizeMethod(Shape.ListOf list) {
        return list.size().extensible() ? "extensibleSize" : "size";
    }

    private void loop(String count, String statement) {
        source.line("int i = 0;").line("try {").line("for (; i < $; i++) $;", count, statement);
        source.line("} catch (J2735Exception e) {").line("throw e.inItem(i);").end();
    }

    private void readOpen(Shape.Open open) {
        beginRead(open, ", int id");
        source.line("return switch (id) {");
        open.cases().stream()
                .collect(Collectors.groupingBy(Shape.Case::id, TreeMap::new, Collectors.toList()))
                .forEach((id, cases) -> source.line("case $ -> $;", id, readCase(cases)));
        source.line("default -> $;", read(open.otherwise())).line("};").end();
    }

    private static String readCase(List<Shape.Case> rivals) {
        return rivals.size() == 1
                ? fill("in.finish($)", read(rivals.getFirst().shape()))
                : rivals.stream()
                        .map(rival -> fill(
                                "$.class, $",
                                rival.shape().javaType(),
                                UperCalls.member("read", rival.shape()).replace(".", "::")))
                        .collect(joining(", ", "in.either(", ")"));
    }

    private void writeOpen(Shape.Open open) {
        beginWrite(open, ", int id");
        source.line("int start = out.beginOpen();");
        source.line("if (value instanceof $ content) {", open.otherwise().javaType());
        source.line("$;", write(open.otherwise(), "content"));
        for (Shape.Case known : open.cases()) {
            source.line(
                    "} else if (id == $ && value instanceof $ content) {",
                    known.id(),
                    known.shape().javaType());
            source.line("$;", write(known.shape(), "content"));
        }
        source.line("} else {")
                .line(
                        "throw out.failure(\"id \" + id + \" does not stand for a \" + value.getClass().getSimpleName());");
        source.end().line("out.endOpen(start);").end();
    }

    private void beginRead(Shape.Declared shape, String more) {
        source.line(
                "static $ read$(UperReader in$) {",
                shape.javaType(),
                shape.symbol().id(),
                more);
    }

    private void beginWrite(Shape.Declared shape, String more) {
        source.line("")
                .line(
                        "static void write$(UperWriter out, $ value$) {",
                        shape.symbol().id(),
                        shape.javaType(),
                        more);
    }

    private void beginPath() {
        source.line("String at = \"\";").line("try {");
    }

    private Source at(String field) {
        return source.line("at = \"$\";", field);
    }

    private Source endPath() {
        return source.line("} catch (J2735Exception e) {")
                .line("throw e.inField(at);")
                .end();
    }
}
