package org.moveover.j2735.generator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** An ASN.1 type as the declarations give it, with the Java type that holds its values. */
sealed interface Shape {
    /** The Java type, fully qualified, and boxed if it is a primitive. */
    String javaType();

    /** The bounds of a number, a length or a size. */
    record Bounds(long min, long max, boolean extensible) {
        /** The bits that UPER takes for a value within the bounds. */
        int width() {
            return Long.SIZE - Long.numberOfLeadingZeros(max - min);
        }
    }

    /** A type that needs no more than a call to the reader or writer. */
    record Scalar(Kind kind, String javaType, Bounds bounds) implements Shape {
        enum Kind {
            BOOLEAN,
            INTEGER,
            REAL,
            TEXT,
            OCTETS,
            OPAQUE,
            OID,
            RELATIVE_OID,
            FLAGS,
            BITS
        }
    }

    /** A record that holds one value and adds nothing to its encoding. */
    record Wrapper(String javaType, String accessor, Shape content) implements Shape {}

    /** A type that gets generated members of its own. */
    sealed interface Declared extends Shape {
        Symbol symbol();
    }

    record Enumerated(Symbol symbol, String enumType, List<String> names, boolean extensible) implements Declared {
        @Override
        public String javaType() {
            return extensible ? Annotations.PACKAGE + ".Extensible<" + enumType + ">" : enumType;
        }
    }

    record ListOf(Symbol symbol, Shape item, String itemName, Bounds size) implements Declared {
        @Override
        public String javaType() {
            return "java.util.List<" + item.javaType() + ">";
        }
    }

    /** If it is extensible, {@code marker} names the component that holds unknown extensions. */
    record Sequence(
            Symbol symbol,
            String javaType,
            String name,
            List<Field> root,
            Optional<String> marker,
            List<Field> additions,
            boolean hasBuilder)
            implements Declared {
        List<Field> fields() {
            return Stream.concat(root.stream(), additions.stream()).toList();
        }
    }

    record Field(String javaName, String name, List<String> formerNames, Shape shape, boolean optional) {
        boolean isList() {
            return shape instanceof ListOf;
        }

        /** The Java expression for the field when it is left out. */
        String absent() {
            return isList() ? "java.util.List.of()" : "null";
        }

        /** The component's type: a primitive where there is one and the field is required. */
        String declaredType() {
            return optional
                    ? shape.javaType()
                    : switch (shape.javaType()) {
                        case "Integer" -> "int";
                        case "Long" -> "long";
                        case "Boolean" -> "boolean";
                        case "Double" -> "double";
                        default -> shape.javaType();
                    };
        }
    }

    /** If it is extensible, {@code unknown} is the record for the alternatives of later editions. */
    record Choice(
            Symbol symbol, String javaType, String wrappedIn, List<Alternative> alternatives, Optional<String> unknown)
            implements Declared {}

    record Alternative(String name, Shape shape) {}

    /** The component {@code selector} holds the id of the case. */
    record Open(Symbol symbol, String javaType, String selector, List<Case> cases, Shape otherwise)
            implements Declared {}

    record Case(int id, String name, Declared shape) {}
}
