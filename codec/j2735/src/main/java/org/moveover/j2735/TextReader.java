package org.moveover.j2735;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.Octets;

/**
 * What reading JER and XER have in common: matching named members to a sequence's fields or a choice's alternatives.
 *
 * @param <N> a node of the parsed text
 */
abstract class TextReader<N> {
    /** Longer text is refused before it is parsed. */
    static final int MAX_CHARACTERS = 1 << 25;

    /** Deeper than any message. */
    static final int MAX_DEPTH = 64;

    abstract Object value(AsnType type, N node);

    abstract Object open(AsnType.Open open, int id, N node);

    static void requireReasonable(String text) {
        if (text.length() > MAX_CHARACTERS) {
            throw new J2735Exception(text.length() + " characters are too many for a message");
        }
    }

    final Object sequence(AsnType.Sequence sequence, Map<String, N> given) {
        var members = new LinkedHashMap<>(given);
        List<Optional<N>> nodes =
                sequence.fields().stream().map(field -> take(field, members)).toList();
        Extensions extensions = extensions(sequence, members);
        @Nullable Object[] values = new @Nullable Object[nodes.size()];
        for (int i = 0; i < values.length; i++) {
            AsnType.Field field = sequence.fields().get(i);
            Optional<N> node = nodes.get(i);
            try {
                if (node.isEmpty()) {
                    values[i] = absent(field);
                } else if (field.type() instanceof AsnType.Open open) {
                    values[i] = open(open, (Integer) requireNonNull(values[i - 1]), node.get());
                } else {
                    values[i] = value(field.type(), node.get());
                }
            } catch (J2735Exception e) {
                throw e.inField(field.name());
            }
        }
        return sequence.create().apply(values, extensions);
    }

    private Optional<N> take(AsnType.Field field, Map<String, N> members) {
        N node = members.remove(field.name());
        for (String name : field.formerNames()) {
            if (node != null && members.containsKey(name)) {
                throw new J2735Exception(field.name(), "is given twice, once as " + name);
            }
            node = node != null ? node : members.remove(name);
        }
        return Optional.ofNullable(node);
    }

    private static @Nullable Object absent(AsnType.Field field) {
        if (!field.optional()) {
            throw new J2735Exception("is missing");
        }
        return field.type() instanceof AsnType.ListOf ? List.of() : null;
    }

    /** The members that are no field must be unknown additions: a misspelt name is never dropped in silence. */
    private Extensions extensions(AsnType.Sequence sequence, Map<String, N> rest) {
        var additions = new ArrayList<Extensions.Addition>();
        int slots = 0;
        for (Map.Entry<String, N> member : rest.entrySet()) {
            String name = member.getKey();
            if (sequence.extensible() && name.equals(AddedName.SLOTS)) {
                slots = (Integer) member(name, Member.SLOTS, member.getValue());
            } else if (sequence.extensible() && AddedName.matches(name)) {
                additions.add(new Extensions.Addition(
                        AddedName.index(name), (Octets) member(name, Member.OPAQUE, member.getValue())));
            } else {
                throw AsnType.notOneOf(
                        name,
                        sequence.fields().stream().map(AsnType.Field::name).toList());
            }
        }
        additions.sort(Comparator.comparingInt(Extensions.Addition::index));
        return new Extensions(additions, slots);
    }

    final Object choice(AsnType.Choice choice, Map<String, N> members) {
        if (members.size() != 1) {
            throw new J2735Exception("needs exactly one alternative, not " + members.size());
        }
        Map.Entry<String, N> member = members.entrySet().iterator().next();
        String name = member.getKey();
        for (AsnType.Alternative alternative : choice.alternatives()) {
            if (alternative.name().equals(name)) {
                return member(name, alternative.type(), member.getValue());
            }
        }
        if (choice.unknown() != null && AddedName.matches(name)) {
            return choice.unknown()
                    .apply(AddedName.index(name), (Octets) member(name, Member.OPAQUE, member.getValue()));
        }
        throw AsnType.notOneOf(
                name,
                choice.alternatives().stream().map(AsnType.Alternative::name).toList());
    }

    final Object list(AsnType.ListOf list, List<N> nodes) {
        var items = new ArrayList<>();
        for (N node : nodes) {
            try {
                items.add(value(list.item(), node));
            } catch (J2735Exception e) {
                throw e.inItem(items.size());
            }
        }
        return items;
    }

    static Octets hex(String text) {
        try {
            return Octets.fromHex(text);
        } catch (IllegalArgumentException e) {
            throw new J2735Exception(AsnType.quoted(text) + " is not pairs of hex digits");
        }
    }

    private Object member(String name, AsnType type, N node) {
        try {
            return value(type, node);
        } catch (J2735Exception e) {
            throw e.inField(name);
        }
    }
}
