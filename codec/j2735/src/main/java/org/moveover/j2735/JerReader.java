package org.moveover.j2735;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.moveover.j2735.asn1.Octets;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/** Reads a value from JSON (X.697), by way of a tree of maps and lists, since members may come in any order. */
final class JerReader extends TextReader<Object> {
    static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();

    static final Map<String, Double> SPECIAL_REALS =
            Map.of("INF", Double.POSITIVE_INFINITY, "-INF", Double.NEGATIVE_INFINITY, "NaN", Double.NaN, "-0", -0.0);

    private JerReader() {}

    static Object read(AsnType type, String text) {
        requireReasonable(text);
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), text)) {
            if (json.nextToken() == null) {
                throw new J2735Exception("not JSON: the text is empty");
            }
            Object tree = tree(json);
            if (json.nextToken() != null) {
                throw new J2735Exception("more text follows the message");
            }
            return new JerReader().value(type, tree);
        } catch (JacksonException e) {
            // The parser's advice on its own settings is of no use to whoever wrote the text.
            throw new J2735Exception("not JSON: "
                    + e.getOriginalMessage()
                            .replaceAll("(: enable `| \\((start marker|not recognized|consider)).*", ""));
        }
    }

    private static Object tree(JsonParser json) {
        return switch (json.currentToken()) {
            case START_OBJECT -> {
                var members = new LinkedHashMap<String, Object>();
                while (json.nextToken() != JsonToken.END_OBJECT) {
                    String name = json.currentName();
                    // X.697 lets a null stand for an absent field.
                    if (json.nextToken() != JsonToken.VALUE_NULL) {
                        members.put(name, tree(json));
                    }
                }
                yield members;
            }
            case START_ARRAY -> {
                var items = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    items.add(tree(json));
                }
                yield items;
            }
            case VALUE_STRING -> json.getString();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            default -> json.currentToken();
        };
    }

    @Override
    Object value(AsnType type, Object node) {
        return switch (type) {
            case AsnType.Bool bool -> as(Boolean.class, node, "true or false");
            case AsnType.Int integer -> integer.box(whole(node));
            case AsnType.Real real ->
                requireNonNullElseGet(
                        SPECIAL_REALS.get(node.toString()),
                        () -> as(Number.class, node, "a number").doubleValue());
            case AsnType.Text text -> string(node);
            case AsnType.Oid oid -> string(node);
            case AsnType.OctetString octets -> hex(string(node));
            case AsnType.Bits bits -> bits(bits, node);
            case AsnType.Enumerated enumerated -> enumerated.valueOf(string(node));
            case AsnType.Wrapper wrapper -> wrapper.wrap().apply(value(wrapper.content(), node));
            case AsnType.Sequence sequence -> sequence(sequence, members(node));
            case AsnType.Choice choice -> choice(choice, members(node));
            case AsnType.ListOf list -> list(list, List.copyOf((List<?>) as(List.class, node, "an array")));
            case AsnType.Open open -> throw new IllegalStateException("its sequence resolves an open type");
        };
    }

    /** USDOT's programs put the content inside an object that names its type, and X.697 does not. Both are read. */
    @Override
    Object open(AsnType.Open open, int id, Object node) {
        if (node instanceof String) {
            return value(open.otherwise(), node);
        }
        Map<String, Object> members = members(node);
        List<AsnType.Case> cases = open.casesOf(id);
        for (AsnType.Case known : cases) {
            Object content = members.get(known.name());
            if (content != null && members.size() == 1) {
                return value(known.type(), content);
            }
        }
        var failures = new ArrayList<J2735Exception>();
        for (AsnType.Case known : cases) {
            try {
                return value(known.type(), node);
            } catch (J2735Exception e) {
                failures.add(e);
            }
        }
        throw failures.stream()
                .reduce(J2735Exception::orIfFurther)
                .orElseGet(() -> new J2735Exception("must be hex, since id " + id + " is not known"));
    }

    private static Object bits(AsnType.Bits type, Object node) {
        Map<String, Object> members =
                node instanceof Map ? members(node) : Map.of("value", node, "length", type.size());
        if (!members.keySet().equals(Set.of("value", "length"))) {
            throw new J2735Exception("needs a value and a length, and nothing else");
        }
        Octets octets = hex(string(requireNonNull(members.get("value"))));
        long length = whole(requireNonNull(members.get("length")));
        if (octets.length() > Long.BYTES || octets.length() != Math.ceilDiv(length, Byte.SIZE)) {
            throw new J2735Exception(octets.length() + " octets do not make " + length + " bits");
        }
        return type.create(
                ByteBuffer.allocate(Long.BYTES).put(octets.toByteArray()).getLong(0), length);
    }

    private static long whole(Object node) {
        // Spreadsheets and data frames write 20 as 20.0.
        if (node instanceof Integer
                || node instanceof Long
                || (node instanceof Double real && real == real.intValue())) {
            return ((Number) node).longValue();
        }
        throw new J2735Exception(node instanceof BigInteger ? "is far too large" : "must be a whole number");
    }

    private static String string(Object node) {
        return as(String.class, node, "a string");
    }

    @SuppressWarnings("unchecked") // The tree has no other maps.
    private static Map<String, Object> members(Object node) {
        return as(Map.class, node, "an object");
    }

    private static <T> T as(Class<T> type, Object node, String expected) {
        if (!type.isInstance(node)) {
            throw new J2735Exception("must be " + expected);
        }
        return type.cast(node);
    }
}
