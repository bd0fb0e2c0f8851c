package org.moveover.j2735;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The declared types, for tests that hold for all of them. */
final class Schema {
    static final AsnType FRAME = J2735Schema.MessageFrame;

    private Schema() {}

    /** Every type that a frame reaches. A number or a string counts once for each place where it is used. */
    static List<AsnType> everyType() {
        var types = new ArrayList<>(List.of(FRAME));
        Set<AsnType> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < types.size(); i++) {
            partsOf(types.get(i)).filter(seen::add).forEachOrdered(types::add);
        }
        return types;
    }

    private static Stream<AsnType> partsOf(AsnType type) {
        return switch (type) {
            case AsnType.Sequence sequence -> sequence.fields().stream().map(AsnType.Field::type);
            case AsnType.Choice choice -> choice.alternatives().stream().map(AsnType.Alternative::type);
            case AsnType.Open open ->
                Stream.concat(open.cases().stream().map(AsnType.Case::type), Stream.of(open.otherwise()));
            case AsnType.ListOf list -> Stream.of(list.item());
            case AsnType.Wrapper wrapper -> Stream.of(wrapper.content());
            default -> Stream.empty();
        };
    }
}
