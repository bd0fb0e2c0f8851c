package org.moveover.j2735.generator;

import static org.moveover.j2735.generator.Source.fill;

import org.moveover.j2735.generator.Shape.Bounds;

/** The Java that reads one value from {@code in}, or writes one to {@code out}. Every bound in it is a constant. */
final class UperCalls {
    private UperCalls() {}

    static String read(Shape shape) {
        return switch (shape) {
            case Shape.Scalar scalar -> read(scalar);
            case Shape.Wrapper wrapper -> fill("new $($)", wrapper.javaType(), read(wrapper.content()));
            case Shape.Enumerated enumerated ->
                fill(
                        "in.$($, $)",
                        method(enumerated),
                        member("", enumerated),
                        width(enumerated.names().size()));
            case Shape.Open open -> fill("$(in.open(), $_)", member("read", open), open.selector());
            case Shape.Declared declared -> member("read", declared) + "(in)";
        };
    }

    static String write(Shape shape, String value) {
        return switch (shape) {
            case Shape.Scalar scalar -> write(scalar, value);
            case Shape.Wrapper wrapper -> write(wrapper.content(), fill("$.$()", value, wrapper.accessor()));
            case Shape.Enumerated enumerated ->
                fill(
                        "out.$($, $)",
                        method(enumerated),
                        value,
                        width(enumerated.names().size()));
            case Shape.Open open -> fill("$(out, $, value.$())", member("write", open), value, open.selector());
            case Shape.Declared declared -> fill("$(out, $)", member("write", declared), value);
        };
    }

    /** The bits that the index of one among so many takes. */
    static int width(int count) {
        return new Bounds(0, count - 1, false).width();
    }

    static String member(String verb, Shape.Declared shape) {
        return shape.symbol().group() + "Uper." + verb + shape.symbol().id();
    }

    static String arguments(Bounds bounds) {
        return fill(
                "$, $, $", bounds.min(), bounds.max() + (bounds.max() > Integer.MAX_VALUE ? "L" : ""), bounds.width());
    }

    private static String read(Shape.Scalar scalar) {
        boolean narrows =
                scalar.kind() == Shape.Scalar.Kind.INTEGER && scalar.javaType().equals("Integer");
        return fill("$in.$($)", narrows ? "(int) " : "", method(scalar), arguments(scalar));
    }

    private static String write(Shape.Scalar scalar, String value) {
        String arguments = arguments(scalar);
        return fill("out.$($)", method(scalar), arguments.isEmpty() ? value : value + ", " + arguments);
    }

    private static String method(Shape.Enumerated enumerated) {
        return enumerated.extensible() ? "extensibleEnumerated" : "enumerated";
    }

    private static String method(Shape.Scalar scalar) {
        boolean extensible = scalar.bounds().extensible();
        return switch (scalar.kind()) {
            case BOOLEAN -> "bit";
            case INTEGER -> extensible ? "extensibleInteger" : "integer";
            case REAL -> "real";
            case TEXT -> "text";
            case OCTETS -> "octets";
            case OPAQUE -> "opaque";
            case OID -> "objectIdentifier";
            case RELATIVE_OID -> "relativeObjectIdentifier";
            case FLAGS -> extensible ? "extensibleFlags" : "flags";
            case BITS -> "bitString";
        };
    }

    private static String arguments(Shape.Scalar scalar) {
        return switch (scalar.kind()) {
            case INTEGER, TEXT, OCTETS -> arguments(scalar.bounds());
            case FLAGS, BITS -> Long.toString(scalar.bounds().max());
            case BOOLEAN, REAL, OPAQUE, OID, RELATIVE_OID -> "";
        };
    }
}
