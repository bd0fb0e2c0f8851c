package org.moveover.safety;

import java.util.ArrayList;
import java.util.List;

/** What the rules find at one fix, before the {@link Arbiter} has chosen. */
record Findings(List<Cue> cues, List<Danger> dangers) {
    Findings() {
        this(new ArrayList<>(), new ArrayList<>());
    }

    void add(Cue cue) {
        cues.add(cue);
    }

    void add(Danger danger) {
        dangers.add(danger);
    }
}
