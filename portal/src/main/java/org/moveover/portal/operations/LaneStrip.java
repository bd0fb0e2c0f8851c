package org.moveover.portal.operations;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.moveover.portal.shell.Parts;
import org.moveover.portal.shell.Wording;
import org.moveover.portal.zones.IncidentDraft;
import org.moveover.zone.Lane;
import org.moveover.zone.Side;

/** The road as the driver sees it, shoulders included. A tap closes a lane or opens it. */
final class LaneStrip extends Div {
    private final Consumer<Lane> toggle;
    private final Map<Lane, NativeButton> buttons = new LinkedHashMap<>();

    LaneStrip(Consumer<Lane> toggle) {
        this.toggle = toggle;
        addClassName("lanes");
        getElement().setAttribute("role", "group").setAttribute("aria-label", "Closed lanes, from the left");
    }

    void show(IncidentDraft draft) {
        if (!List.copyOf(buttons.keySet()).equals(draft.lanes())) {
            removeAll();
            buttons.clear();
            draft.lanes().forEach(lane -> buttons.put(lane, button(lane)));
            buttons.values().forEach(this::add);
        }
        buttons.forEach((lane, button) ->
                button.getElement().setAttribute("aria-pressed", String.valueOf(draft.isClosed(lane))));
    }

    private NativeButton button(Lane lane) {
        var button = new NativeButton();
        button.add(Parts.text(
                "number",
                switch (lane) {
                    case Lane.Travel(int number) -> Integer.toString(number);
                    case Lane.Shoulder(Side side) -> side == Side.LEFT ? "L" : "R";
                }));
        button.setAriaLabel(Wording.capitalised(lane.toString()));
        button.addClassName(lane instanceof Lane.Shoulder ? "shoulder" : "travel");
        button.addClickListener(event -> toggle.accept(lane));
        return button;
    }
}
