package org.moveover.j2735;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moveover.j2735.asn1.Extensible;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Octets;

/** Makes values of any declared type: random ones, and a set that reaches every end of every constraint. */
final class Values {
    /** How many more list items and optional fields one random value may have. */
    private static final int BUDGET = 150;

    private final Random random;
    private final Set<AsnType> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private int budget;

    Values(long seed) {
        random = new Random(seed);
    }

    Object any(AsnType type) {
        budget = BUDGET;
        return random(type);
    }

    /**
     * Values that between them have both ends of each range, length and size, each enumerator, each alternative and each
     * case, in this type and all within it. A type that was met before gives one random value.
     */
    List<Object> ends(AsnType type) {
        return visited.add(type) ? endsOf(type).map(Object.class::cast).toList() : List.of(random(type));
    }

    /** The types whose ends were made. */
    Set<AsnType> visited() {
        return visited;
    }

    private Stream<?> endsOf(AsnType type) {
        return switch (type) {
            case AsnType.Bool bool -> Stream.of(false, true);
            case AsnType.Int integer -> ends(integer.range(), Long.MIN_VALUE).map(integer::box);
            case AsnType.Real real ->
                Stream.of(0.0, -0.0, Double.MIN_VALUE, -Double.MAX_VALUE, Double.NaN, Double.NEGATIVE_INFINITY);
            case AsnType.Text text -> ends(text.length(), 0).map(this::text);
            case AsnType.Oid oid -> Stream.of("0.0", "1.39.127.128", "2.999." + "9".repeat(40));
            case AsnType.OctetString octets ->
                octets.length().equals(AsnType.Bounds.OPAQUE)
                        ? Stream.of(1L, 127L, 128L).map(this::octets)
                        : ends(octets.length(), 0).map(this::octets);
            case AsnType.Bits bits ->
                (bits.extensible() ? Stream.of(bits.size(), 0, bits.size() + 1, 64) : Stream.of(bits.size()))
                        .flatMap(length -> Stream.of(bits(bits, 0, length), bits(bits, -1, length)));
            case AsnType.Enumerated enumerated ->
                Stream.concat(
                        enumerated.constants().stream(),
                        addedIndexes(enumerated.extensible()).map(Extensible.Unknown::new));
            case AsnType.Wrapper wrapper -> ends(wrapper.content()).stream().map(wrapper.wrap());
            case AsnType.ListOf list ->
                Stream.concat(
                        ends(list.item()).stream().map(item -> listWith(list, item)),
                        ends(list.size(), 1).map(size -> list(list, size)));
            case AsnType.Choice choice ->
                Stream.concat(
                        choice.alternatives().stream().flatMap(alternative -> ends(alternative.type()).stream()),
                        addedIndexes(choice.unknown() != null)
                                .map(index -> choice.unknown().apply(index, octets(2))));
            case AsnType.Sequence sequence ->
                IntStream.range(0, Math.max(1, sequence.fields().size()))
                        .boxed()
                        .flatMap(i ->
                                sequence.fields().isEmpty() ? Stream.of(Map.<Integer, Object>of()) : ends(sequence, i))
                        .map(fixed -> sequence(sequence, fixed));
            case AsnType.Open open -> throw new IllegalStateException("its sequence resolves an open type");
        };
    }

    /** The ends of one field, each with the id that it needs in the field before it. */
    private Stream<Map<Integer, Object>> ends(AsnType.Sequence sequence, int field) {
        if (!(sequence.fields().get(field).type() instanceof AsnType.Open open)) {
            return ends(sequence.fields().get(field).type()).stream().map(value -> Map.of(field, value));
        }
        visited.add(open);
        return Stream.concat(
                open.cases().stream()
                        .flatMap(known ->
                                ends(known.type()).stream().map(value -> Map.of(field - 1, known.id(), field, value))),
                ends(open.otherwise()).stream().map(value -> Map.of(field - 1, 63, field, value)));
    }

    /** Both ends, and if the bounds may be passed, the values just beyond them. */
    private static Stream<Long> ends(AsnType.Bounds bounds, long least) {
        return Stream.concat(
                Stream.of(bounds.min(), bounds.max()),
                Stream.of(bounds.min() - 1, bounds.max() + 1).filter(beyond -> bounds.extensible() && beyond >= least));
    }

    /** An addition's index has a short form and a long one. */
    private static Stream<Integer> addedIndexes(boolean extensible) {
        return extensible ? Stream.of(0, 63, 64) : Stream.empty();
    }

    private Object random(AsnType type) {
        return switch (type) {
            case AsnType.Bool bool -> random.nextBoolean();
            case AsnType.Int integer ->
                integer.box(between(integer.range().min(), integer.range().max()));
            case AsnType.Real real -> Double.longBitsToDouble(random.nextLong() & ~(1L << 52));
            case AsnType.Text text -> text(shortLength(text.length()));
            case AsnType.Oid oid -> "1.3." + random.nextInt(100_000);
            case AsnType.OctetString octets -> octets(shortLength(octets.length()));
            case AsnType.Bits bits -> bits(bits, random.nextLong(), bits.size());
            case AsnType.Enumerated enumerated -> oneOf(enumerated.constants());
            case AsnType.Wrapper wrapper -> wrapper.wrap().apply(random(wrapper.content()));
            case AsnType.ListOf list ->
                list(list, Math.min(list.size().max(), list.size().min() + (splurge() ? random.nextInt(4) : 0)));
            case AsnType.Choice choice -> random(oneOf(choice.alternatives()).type());
            case AsnType.Sequence sequence -> sequence(sequence, Map.of());
            case AsnType.Open open -> throw new IllegalStateException("its sequence resolves an open type");
        };
    }

    private Object sequence(AsnType.Sequence sequence, Map<Integer, Object> fixed) {
        List<AsnType.Field> fields = sequence.fields();
        Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            AsnType.Field field = fields.get(i);
            if (fixed.containsKey(i)) {
                values[i] = fixed.get(i);
            } else if (field.type() instanceof AsnType.Open open) {
                if (!fixed.containsKey(i - 1) && !open.cases().isEmpty() && random.nextInt(20) > 0) {
                    values[i - 1] = oneOf(open.cases()).id();
                }
                List<AsnType.Case> cases = open.casesOf((Integer) values[i - 1]);
                values[i] =
                        random(cases.isEmpty() ? open.otherwise() : oneOf(cases).type());
            } else if (!field.optional() || splurge()) {
                values[i] = random(field.type());
            } else if (field.type() instanceof AsnType.ListOf) {
                values[i] = List.of();
            }
        }
        return sequence.create().apply(values, extensions(sequence));
    }

    private Extensions extensions(AsnType.Sequence sequence) {
        if (!sequence.extensible() || random.nextInt(10) > 0) {
            return Extensions.NONE;
        }
        int index = sequence.fields().size() - sequence.rootCount() + random.nextInt(70);
        return new Extensions(List.of(new Extensions.Addition(index, octets(3))), random.nextBoolean() ? 0 : index + 2);
    }

    private List<Object> list(AsnType.ListOf list, long size) {
        return Stream.generate(() -> random(list.item())).limit(size).toList();
    }

    private List<Object> listWith(AsnType.ListOf list, Object item) {
        var items = new ArrayList<>(list(list, Math.max(0, list.size().min() - 1)));
        items.add(item);
        return items;
    }

    private static Object bits(AsnType.Bits type, long bits, int length) {
        return type.create(length == 0 ? 0 : bits & (-1L << -length), length);
    }

    private String text(long length) {
        return random.ints(length, 0, 128)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private Octets octets(long length) {
        byte[] bytes = new byte[(int) length];
        random.nextBytes(bytes);
        return Octets.of(bytes);
    }

    private long shortLength(AsnType.Bounds length) {
        return between(length.min(), Math.min(length.max(), length.min() + 20));
    }

    private long between(long min, long max) {
        return random.nextLong(min, max + 1);
    }

    private <T> T oneOf(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private boolean splurge() {
        return budget > 0 && random.nextBoolean() && budget-- > 0;
    }
}
