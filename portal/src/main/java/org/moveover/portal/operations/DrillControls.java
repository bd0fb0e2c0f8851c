package org.moveover.portal.operations;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import org.moveover.portal.access.Permission;
import org.moveover.portal.drills.DrillRoad;
import org.moveover.portal.map.Shapes;
import org.moveover.portal.shell.Parts;
import org.moveover.portal.shell.Wording;
import org.moveover.zone.json.Json;

/** Sends simulated drivers at a drill, and says what they are told. */
final class DrillControls extends Div {
    private final Desk desk;
    private final Span seen = Parts.note("");
    private final Div drivers = Parts.box("pair");
    private String zoneId = "";

    DrillControls(Desk desk) {
        this.desk = desk;
        for (DrillRoad.Manner manner : DrillRoad.Manner.values()) {
            drivers.add(Parts.button(
                    Wording.capitalised(Json.word(manner)),
                    () -> desk.drills().send(desk.user().actor(), zoneId, manner)));
        }
        addClassNames("form", "drill");
        add(Parts.text("title", "Simulated driver"), drivers, seen);
    }

    void show(String drillId) {
        zoneId = drillId;
        List<String> shown = desk.drills().shown(drillId);
        Parts.retext(
                seen,
                "Sees "
                        + (shown.isEmpty()
                                ? "nothing"
                                : String.join(", ", shown).replace('-', ' ')));
        drivers.setVisible(desk.user().actor().may(Permission.RUN_DRILLS));
    }

    static Shapes traffic(List<DrillRoad.Car> cars) {
        var shapes = new Shapes();
        cars.forEach(
                car -> shapes.vehicle(car.id(), car.equipped() ? "car chosen" : "car", car.position(), car.heading()));
        return shapes;
    }
}
