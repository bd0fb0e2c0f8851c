package org.moveover.portal.inspector;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.OrderedList;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.moveover.j2735.Envelope;
import org.moveover.portal.map.MapSettings;
import org.moveover.portal.map.MapView;
import org.moveover.portal.map.Shapes;
import org.moveover.portal.roads.Roads;
import org.moveover.portal.shell.Parts;
import org.moveover.portal.shell.Segments;
import org.moveover.portal.shell.Wording;
import org.moveover.zone.BadInputException;
import org.moveover.zone.json.Json;
import org.moveover.zone.shapes.Inspection;

/** Decodes as the user pastes. Nothing is stored or broadcast. */
@Route("inspector")
@PageTitle("Inspector · MoveOver")
@Menu(title = "Inspector", order = 6)
@PermitAll
class InspectorView extends Div {
    private static final int MAX_CHARACTERS = 100_000;
    private static final String LAYER = "message";

    private final Wording wording;
    private final MapView map;
    private final TextArea hex = new TextArea("A J2735 message in hex");
    private final Segments notation = new Segments(this::inspect, "JSON (JER)", "XML (XER)");
    private final Div result = Parts.box("form");

    InspectorView(Roads roads, MapSettings settings, Wording wording) {
        this.wording = wording;
        this.map = new MapView(settings);
        hex.setHelperText("Bare, or in an IEEE 1609.2 envelope. Any edition from 2009 on.");
        hex.setMaxRows(5);
        hex.setMinRows(3);
        hex.setManualValidation(true);
        hex.setClearButtonVisible(true);
        hex.setValueChangeMode(ValueChangeMode.LAZY);
        hex.addValueChangeListener(event -> inspect());
        addClassNames("beside-map", "inspector");
        add(Parts.box("panel", Parts.heading("Inspector"), Parts.box("form", hex, result)), Parts.box("map-area", map));
        roads.extent().ifPresent(map::resumeOrFit);
        hex.focus();
    }

    private void inspect() {
        result.removeAll();
        hex.setInvalid(false);
        map.draw(LAYER, new Shapes());
        try {
            if (hex.getValue().length() > MAX_CHARACTERS) {
                throw new BadInputException("that is longer than any message; paste one at a time");
            } else if (!hex.getValue().isBlank()) {
                show(Inspection.of(hex.getValue()));
            }
        } catch (BadInputException e) {
            hex.setErrorMessage(Wording.capitalised(String.valueOf(e.getMessage())));
            hex.setInvalid(true);
        }
    }

    private void show(Inspection message) {
        var drawing = new MessageDrawing(Json.parse(Json.write(message.geoJson())));
        map.draw(LAYER, drawing.shapes());
        drawing.bounds().ifPresent(map::fit);
        var fields = new Pre(notation.chosen() == 0 ? Json.indented(message.jer()) : indented(message.xer()));
        fields.getElement().setAttribute("tabindex", "0");
        result.add(
                new H2(message.message().getClass().getSimpleName()),
                Parts.note(message.envelope().map(this::describe).orElse("")),
                Parts.note(drawing.bounds().isEmpty() ? "It has no shape to show on the map." : ""),
                new OrderedList(drawing.legend().stream()
                        .map(Wording::capitalised)
                        .map(ListItem::new)
                        .toArray(ListItem[]::new)),
                notation,
                fields);
    }

    private String describe(Envelope envelope) {
        if (!envelope.isSigned()) {
            return "In an unsigned IEEE 1609.2 envelope.";
        }
        return "Signed for PSID 0x%X%s. The signature is not checked here."
                .formatted(
                        envelope.psid().orElseThrow(),
                        envelope.generationTime()
                                .map(time -> " on " + wording.dateAndTime(time))
                                .orElse(""));
    }

    /** XER has no attributes and no mixed content, so a line may end wherever two tags meet. */
    private static String indented(String xer) {
        var lines = new StringBuilder();
        int depth = 0;
        for (String line : xer.split("(?<=>)(?=<)", -1)) {
            depth -= line.startsWith("</") ? 1 : 0;
            lines.repeat("  ", Math.max(0, depth)).append(line).append('\n');
            depth += line.contains("</") || line.endsWith("/>") ? 0 : 1;
        }
        return lines.toString();
    }
}
