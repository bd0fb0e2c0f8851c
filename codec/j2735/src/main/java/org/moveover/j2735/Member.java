package org.moveover.j2735;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.moveover.j2735.asn1.Extensions;
import org.moveover.j2735.asn1.UnknownAlternative;

/** A named part of a sequence or choice, as JER and XER both write it. */
record Member(String name, AsnType type, Object value, Optional<String> caseName) {
    static final AsnType OPAQUE = new AsnType.OctetString(AsnType.Bounds.OPAQUE);
    static final AsnType SLOTS = new AsnType.Int(new AsnType.Bounds(0, UperReader.FRAGMENT - 1, false), false);

    private Member(String name, AsnType type, Object value) {
        this(name, type, value, Optional.empty());
    }

    /** The fields that are present, with each open type resolved, and then any unknown additions. */
    static List<Member> of(AsnType.Sequence sequence, Object value) {
        AsnType.Parts parts = sequence.split().apply(value);
        var members = new ArrayList<Member>();
        for (int i = 0; i < sequence.fields().size(); i++) {
            AsnType.Field field = sequence.fields().get(i);
            Object part = parts.values().get(i);
            if (part == null || (field.optional() && part.equals(List.of()))) {
                continue;
            }
            members.add(
                    field.type() instanceof AsnType.Open open
                            ? resolve(
                                    field.name(),
                                    open,
                                    (Integer) members.getLast().value(),
                                    part)
                            : new Member(field.name(), field.type(), part));
        }
        Extensions extensions = parts.extensions();
        extensions
                .unknown()
                .forEach(addition ->
                        members.add(new Member(AddedName.of(addition.index()), OPAQUE, addition.encoding())));
        if (extensions.slots() != 0 && !extensions.unknown().isEmpty()) {
            members.add(new Member(AddedName.SLOTS, SLOTS, extensions.slots()));
        }
        return members;
    }

    static Member of(AsnType.Choice choice, Object value) {
        for (AsnType.Alternative alternative : choice.alternatives()) {
            if (alternative.javaType().isInstance(value)) {
                return new Member(alternative.name(), alternative.type(), value);
            }
        }
        var unknown = (UnknownAlternative) value;
        return new Member(AddedName.of(unknown.index()), OPAQUE, unknown.encoding());
    }

    private static Member resolve(String name, AsnType.Open open, int id, Object value) {
        if (open.opaqueType().isInstance(value)) {
            return new Member(name, open.otherwise(), value);
        }
        return open.casesOf(id).stream()
                .filter(known -> known.javaType().isInstance(value))
                .map(known -> new Member(name, known.type(), value, Optional.of(known.name())))
                .findFirst()
                .orElseThrow(() -> new J2735Exception(
                        name,
                        "id " + id + " does not stand for a " + value.getClass().getSimpleName()));
    }
}
