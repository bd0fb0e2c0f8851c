package org.moveover.j2735.generator;

import static java.util.stream.Collectors.joining;
import static org.moveover.j2735.generator.Source.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes the class that describes one group of types as {@code AsnType} constants, which JER and XER walk. */
final class SchemaSource {
    private static final String NEXT_LINE = "\n            ";

    private SchemaSource() {}

    static Source of(String home, String group, List<Shape.Declared> shapes) {
        Source source = new Source(home, group + "Schema").begin("final");
        shapes.forEach(shape -> source.line("")
                .line("static final AsnType $ = $;", shape.symbol().id(), define(shape)));
        return source.end();
    }

    private static String refer(Shape shape) {
        return switch (shape) {
            case Shape.Declared declared ->
                declared.symbol().group() + "Schema." + declared.symbol().id();
            case Shape.Scalar scalar -> scalar(scalar);
            case Shape.Wrapper wrapper ->
                fill(
                        "new AsnType.Wrapper($, v -> new $(($) v), v -> (($) v).$())",
                        refer(wrapper.content()),
                        wrapper.javaType(),
                        wrapper.content().javaType(),
                        wrapper.javaType(),
                        wrapper.accessor());
        };
    }

    private static String scalar(Shape.Scalar scalar) {
        Shape.Bounds bounds = scalar.bounds();
        return "new AsnType."
                + switch (scalar.kind()) {
                    case BOOLEAN -> "Bool()";
                    case INTEGER ->
                        fill("Int($, $)", bounds(bounds), scalar.javaType().equals("Long"));
                    case REAL -> "Real()";
                    case TEXT -> fill("Text($)", bounds(bounds));
                    case OCTETS -> fill("OctetString($)", bounds(bounds));
                    case OPAQUE -> "OctetString(AsnType.Bounds.OPAQUE)";
                    case OID -> "Oid(false)";
                    case RELATIVE_OID -> "Oid(true)";
                    case FLAGS -> fill("Bits($, $, true)", bounds.max(), bounds.extensible());
                    case BITS -> fill("Bits($, false, false)", bounds.max());
                };
    }

    private static String define(Shape.Declared shape) {
        return switch (shape) {
            case Shape.Enumerated type ->
                fill(
                        "new AsnType.Enumerated(java.util.List.of($.values()), $, $)",
                        type.enumType(),
                        strings(type.names()),
                        type.extensible());
            case Shape.ListOf list ->
                fill("new AsnType.ListOf($, \"$\", $)", refer(list.item()), list.itemName(), bounds(list.size()));
            case Shape.Sequence sequence -> sequence(sequence);
            case Shape.Choice choice -> choice(choice);
            case Shape.Open open ->
                fill(
                        "new AsnType.Open($, $.class, $)",
                        list(
                                open.cases(),
                                known -> fill(
                                        "new AsnType.Case($, \"$\", $.class, $)",
                                        known.id(),
                                        known.name(),
                                        known.shape().javaType(),
                                        refer(known.shape()))),
                        open.otherwise().javaType(),
                        refer(open.otherwise()));
        };
    }

    private static String sequence(Shape.Sequence sequence) {
        var arguments = new ArrayList<String>();
        var parts = new ArrayList<String>();
        for (Shape.Field field : sequence.fields()) {
            arguments.add(fill("($) fields[$]", field.shape().javaType(), arguments.size()));
            parts.add(fill("v.$()", field.javaName()));
        }
        sequence.marker().ifPresent(marker -> arguments.add(sequence.root().size(), "extensions"));
        String extensions =
                sequence.marker().map(marker -> "v." + marker + "()").orElse(Annotations.PACKAGE + ".Extensions.NONE");
        return fill(
                "AsnType.Sequence.of(\"$\", $.class, $, $, $,$(fields, extensions) -> new $($),$v -> new AsnType.Parts($, java.util.Arrays.<Object>asList($)))",
                sequence.name(),
                sequence.javaType(),
                list(sequence.fields(), SchemaSource::field),
                sequence.root().size(),
                sequence.marker().isPresent(),
                NEXT_LINE,
                sequence.javaType(),
                String.join(", ", arguments),
                NEXT_LINE,
                extensions,
                "new Object[] {" + String.join(", ", parts) + "}");
    }

    private static String field(Shape.Field field) {
        return fill(
                "new AsnType.Field(\"$\", $, $, $)",
                field.name(),
                strings(field.formerNames()),
                refer(field.shape()),
                field.optional());
    }

    private static String choice(Shape.Choice choice) {
        String alternatives = list(
                choice.alternatives(),
                alternative -> fill(
                        "new AsnType.Alternative(\"$\", $.class, $)",
                        alternative.name(),
                        alternative.shape().javaType(),
                        refer(alternative.shape())));
        String type = fill(
                "new AsnType.Choice($, $)",
                alternatives,
                choice.unknown().map(unknown -> unknown + "::new").orElse("null"));
        return choice.wrappedIn().isEmpty()
                ? type
                : fill("AsnType.Sequence.around(\"$\", $)", choice.wrappedIn(), type);
    }

    private static String bounds(Shape.Bounds bounds) {
        return fill("new AsnType.Bounds($L, $L, $)", bounds.min(), bounds.max(), bounds.extensible());
    }

    private static String strings(List<String> strings) {
        return strings.stream().map(text -> '"' + text + '"').collect(joining(", ", "java.util.List.of(", ")"));
    }

    private static <T> String list(List<T> items, Function<T, String> code) {
        return items.stream()
                .map(item -> NEXT_LINE + code.apply(item))
                .collect(joining(",", "java.util.List.of(", ")"));
    }
}
