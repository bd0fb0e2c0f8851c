package org.moveover.j2735;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.moveover.j2735.asn1.Extensions;

/** The part of a sequence after its extension marker: a bit for each addition, then those present as open types. */
final class Additions {
    private final Map<Integer, UperReader> known;
    private final Extensions unknown;

    private Additions(Map<Integer, UperReader> known, Extensions unknown) {
        this.known = known;
        this.unknown = unknown;
    }

    static Additions read(UperReader in, int knownCount) {
        int slots = in.bit() ? in.length() : (int) in.bits(6) + 1;
        var present = new BitSet();
        for (int i = 0; i < slots; i++) {
            present.set(i, in.bit());
        }
        var known = new HashMap<Integer, UperReader>();
        var unknown = new ArrayList<Extensions.Addition>();
        present.stream().forEach(index -> {
            if (index < knownCount) {
                known.put(index, in.open());
            } else {
                unknown.add(new Extensions.Addition(index, in.open().opaque()));
            }
        });
        boolean usual = !present.isEmpty() && slots == Math.max(knownCount, present.length());
        return new Additions(known, new Extensions(unknown, usual ? 0 : slots));
    }

    boolean has(int index) {
        return known.containsKey(index);
    }

    UperReader content(int index) {
        return requireNonNull(known.get(index));
    }

    Extensions unknown() {
        return unknown;
    }

    /** Writes which additions follow. */
    static void announce(UperWriter out, Extensions extensions, boolean... known) {
        var present = new BitSet();
        for (int i = 0; i < known.length; i++) {
            present.set(i, known[i]);
        }
        for (Extensions.Addition addition : extensions.unknown()) {
            if (addition.index() < Math.max(known.length, present.length())
                    || addition.index() >= UperReader.FRAGMENT) {
                throw out.failure("unknown addition " + addition.index() + " is out of place");
            }
            present.set(addition.index());
        }
        int slots =
                Math.max(present.length(), extensions.slots() == 0 ? known.length : Math.max(1, extensions.slots()));
        if (slots <= 64) {
            out.bits(slots - 1, 7);
        } else {
            out.bit(true);
            out.length(slots);
        }
        for (int i = 0; i < slots; i++) {
            out.bit(present.get(i));
        }
    }

    static void writeUnknown(UperWriter out, Extensions extensions) {
        extensions.unknown().forEach(addition -> out.open(addition.encoding()));
    }
}
