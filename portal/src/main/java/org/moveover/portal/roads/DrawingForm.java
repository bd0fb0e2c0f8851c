package org.moveover.portal.roads;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.moveover.portal.map.MapView;
import org.moveover.portal.map.Shapes;
import org.moveover.portal.shell.Parts;
import org.moveover.portal.shell.Wording;
import org.moveover.zone.Carriageway;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Json;

/** Collects a road from taps on the map, for as long as it is shown. */
final class DrawingForm extends Div {
    private static final String LAYER = "drawing";

    private final MapView map;
    private final List<Position> points = new ArrayList<>();

    DrawingForm(MapView map, Runnable cancel, Consumer<Drawing> save) {
        this.map = map;
        var name = new TextField("Name", "New road", "");
        var kind = new Select<RoadClass>();
        kind.setLabel("Kind");
        kind.setItems(RoadClass.values());
        kind.setItemLabelGenerator(roadClass -> Wording.capitalised(Json.word(roadClass)));
        kind.setValue(RoadClass.PRIMARY);
        IntegerField lanes = number("Lanes each way", 1, 1, Carriageway.MAX_LANES, 1);
        IntegerField speed = number("Limit, mph", RoadClass.PRIMARY.usualMph, 5, 100, 5);
        var oneWay = new Checkbox("One way, in the order of my taps");

        Registration taps = map.onTap((position, zoom) -> {
            points.add(position);
            sketch();
        });
        map.setPicking(true);
        addDetachListener(event -> {
            taps.remove();
            map.setPicking(false);
            map.draw(LAYER, new Shapes());
        });
        addClassName("form");
        add(
                Parts.heading("Draw a road"),
                Parts.note("Tap along the middle of the road, and include the approach to where you need it. "
                        + "An end close to a point of another road joins it."),
                Parts.button("Undo last point", this::undo),
                name,
                kind,
                Parts.box("pair", lanes, speed),
                oneWay,
                Parts.box(
                        "pair",
                        Parts.button("Cancel", cancel),
                        Parts.primary(
                                "Save road",
                                () -> save.accept(new Drawing(
                                        name.getValue(),
                                        kind.getValue(),
                                        Objects.requireNonNullElse(lanes.getValue(), 0),
                                        oneWay.getValue(),
                                        Objects.requireNonNullElse(speed.getValue(), 0),
                                        List.copyOf(points))))));
    }

    private void undo() {
        if (!points.isEmpty()) {
            points.removeLast();
            sketch();
        }
    }

    private void sketch() {
        var shapes = new Shapes().line("sketch", points);
        for (int i = 0; i < points.size(); i++) {
            shapes.marker("point-" + i, "vertex", points.get(i), "");
        }
        map.draw(LAYER, shapes);
    }

    private static IntegerField number(String label, int value, int least, int most, int step) {
        var field = new IntegerField(label);
        field.setMin(least);
        field.setMax(most);
        field.setStep(step);
        field.setStepButtonsVisible(true);
        field.setValue(value);
        return field;
    }
}
