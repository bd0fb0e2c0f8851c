package org.moveover.portal.shell;

import com.vaadin.flow.component.html.Span;
import java.util.Locale;

/** A state in words, with a shape and a colour that say the same. */
public final class Status extends Span {
    /** How things stand. */
    public enum Tone {
        GOOD,
        WAITING,
        BAD,
        STALE
    }

    public Status() {
        addClassName("status");
    }

    public void show(Tone tone, String words) {
        getElement().setAttribute("data-tone", tone.name().toLowerCase(Locale.ROOT));
        Parts.retext(this, words);
    }
}
