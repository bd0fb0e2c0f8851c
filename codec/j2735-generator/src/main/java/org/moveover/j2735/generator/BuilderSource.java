package org.moveover.j2735.generator;

import static org.moveover.j2735.generator.Source.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes the builder of one record: optional fields start absent, and a required one that is left out is named. */
final class BuilderSource {
    private final Shape.Sequence sequence;
    private final String record;
    private final String builder;
    private final Source source;

    private BuilderSource(Shape.Sequence sequence) {
        this.sequence = sequence;
        record = sequence.symbol().id();
        builder = record + "Builder";
        source = new Source(sequence.symbol().javaPackage(), builder);
    }

    static Source of(Shape.Sequence sequence) {
        return new BuilderSource(sequence).write();
    }

    private Source write() {
        source.line("/** Builds a {@link $}. Its constraints are checked when it is encoded. */", record)
                .begin("public final");
        for (Shape.Field field : sequence.fields()) {
            source.line(
                    "private $ $ = $;",
                    field.shape().javaType(),
                    field.javaName(),
                    field.optional() ? field.absent() : "null");
        }
        sequence.marker()
                .ifPresent(marker -> source.line(
                        "private $.Extensions $ = $.Extensions.NONE;",
                        Annotations.PACKAGE,
                        marker,
                        Annotations.PACKAGE));
        source.line("").line("$() {}", builder);
        from();
        sequence.fields().forEach(this::setters);
        build();
        return source.end();
    }

    private void from() {
        source.line("").line("/** Takes every field from another value, to change some of them. */");
        source.line("public $ from($ other) {", builder, record);
        Stream.concat(sequence.fields().stream().map(Shape.Field::javaName), sequence.marker().stream())
                .forEach(name -> source.line("this.$ = other.$();", name, name));
        source.line("return this;").end();
    }

    private void setters(Shape.Field field) {
        String name = field.javaName();
        boolean nullable = field.optional() && !field.isList();
        setter(field, nullable ? nullable(field.declaredType()) : field.declaredType(), name);
        if (field.shape() instanceof Shape.ListOf list
                && !list.item().javaType().contains("<")) {
            setter(field, list.item().javaType() + "...", fill("java.util.List.of($)", name));
        }
    }

    private void setter(Shape.Field field, String type, String value) {
        String name = field.javaName();
        source.line("")
                .line(
                        "/** Sets {@link $#$()}, which is $. */",
                        record,
                        name,
                        field.optional() ? "optional" : "required");
        source.line("public $ $($ $) {", builder, name, type, name);
        source.line("this.$ = $;", name, value).line("return this;").end();
    }

    /** A type annotation goes between the package and the name. */
    private static String nullable(String type) {
        return type.replaceFirst("(?=[A-Z])", "@org.jspecify.annotations.Nullable ");
    }

    private void build() {
        source.line("").line("/** @throws IllegalStateException if a required field was not set */");
        source.line("public $ build() {", record);
        sequence.root().stream()
                .filter(field -> !field.optional())
                .forEach(field -> source.line(
                        "if ($ == null) throw new IllegalStateException(\"$ needs $\");",
                        field.javaName(),
                        record,
                        field.javaName()));
        List<String> arguments = new ArrayList<>(
                sequence.fields().stream().map(Shape.Field::javaName).toList());
        sequence.marker().ifPresent(marker -> arguments.add(sequence.root().size(), marker));
        source.line("return new $($);", record, String.join(", ", arguments)).end();
    }
}
