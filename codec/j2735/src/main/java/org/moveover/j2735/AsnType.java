package org.moveover.j2735;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Flags;
import org.moveover.j2735.asn1.Octets;

/** A declared type as data, with the means to take its values apart and put them together. The instances are generated. */
sealed interface AsnType {
    record Bounds(long min, long max, boolean extensible) {
        static final Bounds OPAQUE = new Bounds(1, UperReader.MAX_OCTETS, false);
    }

    record Bool() implements AsnType {}

    /** Its values are {@code Long} if it is wide, and otherwise {@code Integer}. */
    record Int(Bounds range, boolean wide) implements AsnType {
        Object box(long value) {
            if (wide) {
                return value;
            } else if (value != (int) value) {
                throw new J2735Exception(value + " is outside " + range.min() + ".." + range.max());
            }
            return (int) value;
        }
    }

    record Real() implements AsnType {}

    record Text(Bounds length) implements AsnType {}

    record Oid(boolean relative) implements AsnType {}

    record OctetString(Bounds length) implements AsnType {}

    /** Its values are {@link Flags} if its bits are named, and otherwise {@code Integer}. */
    record Bits(int size, boolean extensible, boolean named) implements AsnType {
        /** The bits in wire order, from the highest bit of the number. */
        long bits(Object value) {
            return value instanceof Flags<?> flags ? flags.bits() : ((Integer) value).longValue() << -size;
        }

        int length(Object value) {
            return value instanceof Flags<?> flags ? BitStrings.length(flags, size) : size;
        }

        Object create(long bits, long length) {
            if (extensible ? length < 0 || length > Long.SIZE : length != size) {
                throw new J2735Exception("has " + length + " bits, not " + size);
            } else if (length < Long.SIZE && bits << length != 0) {
                throw new J2735Exception("has bits set beyond its " + length);
            }
            return named ? BitStrings.flags(bits, (int) length, size) : (Object) (int) (bits >>> -size);
        }
    }

    record Enumerated(List<?> constants, List<String> names, boolean extensible) implements AsnType {
        String nameOf(Object value) {
            return value instanceof Extensible.Unknown<?> unknown
                    ? AddedName.of(unknown.index())
                    : names.get(constants.indexOf(value));
        }

        Object valueOf(String name) {
            int index = names.indexOf(name);
            if (index >= 0) {
                return constants.get(index);
            } else if (extensible && AddedName.matches(name)) {
                return new Extensible.Unknown<>(AddedName.index(name));
            }
            throw notOneOf(name, names);
        }
    }

    record ListOf(AsnType item, String itemName, Bounds size) implements AsnType {}

    /** A record that holds one value and adds nothing to its encoding. */
    record Wrapper(AsnType content, UnaryOperator<Object> wrap, UnaryOperator<Object> unwrap) implements AsnType {}

    /** The first {@code rootCount} fields stand before the extension marker. */
    record Sequence(
            String name,
            List<Field> fields,
            int rootCount,
            boolean extensible,
            BiFunction<@Nullable Object[], Extensions, Object> create,
            Function<Object, Parts> split)
            implements AsnType {
        static <T> Sequence of(
                String name,
                Class<T> type,
                List<Field> fields,
                int rootCount,
                boolean extensible,
                BiFunction<@Nullable Object[], Extensions, Object> create,
                Function<T, Parts> split) {
            return new Sequence(name, fields, rootCount, extensible, create, value -> split.apply(type.cast(value)));
        }

        /** A sequence of one field, which Java does not show. */
        static Sequence around(String field, AsnType content) {
            return new Sequence(
                    "SEQUENCE",
                    List.of(new Field(field, List.of(), content, false)),
                    1,
                    false,
                    (fields, extensions) -> requireNonNull(fields[0]),
                    value -> new Parts(Extensions.NONE, List.of(value)));
        }
    }

    record Field(String name, List<String> formerNames, AsnType type, boolean optional) {}

    /** The values of a sequence's fields, with null or an empty list for one that is absent. */
    record Parts(Extensions extensions, List<?> values) {}

    /** If it is extensible, {@code unknown} makes an alternative of a later edition. */
    record Choice(List<Alternative> alternatives, @Nullable BiFunction<Integer, Octets, Object> unknown)
            implements AsnType {}

    record Alternative(String name, Class<?> javaType, AsnType type) {}

    /** Its id is the value of the field before it. */
    record Open(List<Case> cases, Class<?> opaqueType, AsnType otherwise) implements AsnType {
        List<Case> casesOf(int id) {
            return cases.stream().filter(known -> known.id() == id).toList();
        }
    }

    record Case(int id, String name, Class<?> javaType, AsnType type) {}

    static J2735Exception notOneOf(String name, List<String> names) {
        String known =
                names.size() <= 20 ? String.join(", ", names) : String.join(", ", names.subList(0, 20)) + ", ...";
        return new J2735Exception(quoted(name) + " is not one of " + known);
    }

    /** Input as a message may show it: no more than its start. */
    static String quoted(String input) {
        return '"' + (input.length() <= 48 ? input : input.substring(0, 45) + "...") + '"';
    }
}
