package org.moveover.portal.devices;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.moveover.portal.access.Permission;
import org.moveover.portal.access.SignedIn;
import org.moveover.portal.map.MapSettings;
import org.moveover.portal.map.MapView;
import org.moveover.portal.roads.Roads;
import org.moveover.portal.shell.Dialogs;
import org.moveover.portal.shell.Heartbeat;
import org.moveover.portal.shell.Parts;
import org.moveover.portal.shell.Rows;
import org.moveover.portal.shell.Status;
import org.moveover.zone.geo.Bounds;

/** The gateways, live, beside the map. */
@Route("devices")
@PageTitle("Devices · MoveOver")
@Menu(title = "Devices", order = 2)
@PermitAll
class DevicesView extends Div {
    private final Devices devices;
    private final Fleet fleet;
    private final SignedIn user;
    private final Clock clock;
    private final boolean mayManage;
    private final MapView map;
    private final Div panel = Parts.box("panel");
    private final Rows<Unit> rows = new Rows<>(Unit::id, UnitRow::new);
    private final Span none = Parts.note("No gateway is enrolled, so nothing can go on air. "
            + "An administrator enrols one for each responder vehicle and roadside unit.");

    DevicesView(
            Devices devices,
            Fleet fleet,
            Roads roads,
            SignedIn user,
            MapSettings settings,
            Heartbeat heartbeat,
            Clock clock) {
        this.devices = devices;
        this.fleet = fleet;
        this.user = user;
        this.clock = clock;
        this.mayManage = user.actor().may(Permission.MANAGE_DEVICES);
        this.map = new MapView(settings);
        addClassName("beside-map");
        add(panel, Parts.box("map-area", map));
        roads.extent().ifPresent(map::resumeOrFit);
        showList();
        heartbeat.drive(this, this::refresh);
    }

    private void showList() {
        Div heading = Parts.heading("Devices");
        if (mayManage) {
            heading.add(Parts.primary("Enrol device", this::startEnrolling));
        }
        panel.removeAll();
        panel.add(heading, none, rows);
        refresh();
    }

    private void startEnrolling() {
        panel.removeAll();
        panel.add(new EnrolmentForm(devices, user, map, this::showList));
    }

    private void refresh() {
        List<Unit> units = fleet.units();
        none.setVisible(units.isEmpty());
        rows.show(units);
        map.draw("units", UnitShapes.of(units, clock.instant()));
    }

    private final class UnitRow implements Rows.Row<Unit> {
        private final Span duty = Parts.note("");
        private final Status link = new Status();
        private final Div row;

        UnitRow(Unit unit) {
            String name = unit.device().name();
            row = Parts.box(
                    "row",
                    Parts.box("titled", Parts.text("title", name), duty, link),
                    Parts.button("Show", () -> locate(unit.id()), ButtonVariant.LUMO_TERTIARY));
            if (mayManage) {
                row.add(Parts.button(
                        "Revoke",
                        () -> Dialogs.confirm(
                                "Revoke " + name + "?",
                                "It is told to stop broadcasting, and its enrolment file stops working for good.",
                                "Revoke",
                                () -> devices.revoke(user.actor(), unit.id())),
                        ButtonVariant.LUMO_TERTIARY,
                        ButtonVariant.LUMO_ERROR));
            }
        }

        @Override
        public Component component() {
            return row;
        }

        @Override
        public void show(Unit unit) {
            Instant now = clock.instant();
            Parts.retext(duty, UnitWords.duty(unit, now) + (unit.position().isEmpty() ? " · no position" : ""));
            UnitWords.showLink(link, unit, now);
            row.getComponentAt(1).setVisible(unit.position().isPresent());
        }

        private void locate(String id) {
            fleet.find(id).flatMap(Unit::position).ifPresent(position -> map.fit(Bounds.around(position, 300)));
        }
    }
}
