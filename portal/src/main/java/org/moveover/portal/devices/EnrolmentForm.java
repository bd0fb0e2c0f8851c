package org.moveover.portal.devices;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.shared.Registration;
import java.util.Optional;
import org.moveover.portal.access.SignedIn;
import org.moveover.portal.map.MapView;
import org.moveover.portal.map.Shapes;
import org.moveover.portal.map.TypedPosition;
import org.moveover.portal.shell.Dialogs;
import org.moveover.portal.shell.Parts;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.Enrolment;

/** Enrols a gateway, and hands over its file. */
final class EnrolmentForm extends Div {
    private static final String LAYER = "enrolment";
    private static final String FILE = "enrolment.json";

    EnrolmentForm(Devices devices, SignedIn user, MapView map, Runnable done) {
        var name = new TextField("Name", "Engine 12");
        var role = new RadioButtonGroup<>("Mounted on", DeviceRole.values());
        role.addThemeVariants(RadioGroupVariant.LUMO_VERTICAL);
        role.setItemLabelGenerator(UnitWords::role);
        role.setValue(DeviceRole.RESPONDER);
        var position = new TextField("Latitude, longitude");
        position.setHelperText("Tap the map, or type it. A gateway with its own receiver needs none.");
        position.setClearButtonVisible(true);

        Registration taps = map.onTap((at, zoom) -> {
            position.setValue(TypedPosition.of(at));
            map.draw(LAYER, new Shapes().marker("new", "vertex", at, ""));
        });
        map.setPicking(true);
        addDetachListener(event -> {
            taps.remove();
            map.setPicking(false);
            map.draw(LAYER, new Shapes());
        });
        addClassName("form");
        add(
                Parts.heading("Enrol device"),
                name,
                role,
                position,
                Parts.box("pair", Parts.button("Cancel", done), Parts.primary("Enrol", () -> {
                    String host = VaadinServletRequest.getCurrent().getServerName();
                    handOver(devices.enrol(
                            user.actor(), name.getValue(), role.getValue(), parse(position.getValue()), false, host));
                    done.run();
                })));
        name.focus();
    }

    private static Optional<Position> parse(String typed) {
        return typed.isBlank() ? Optional.empty() : Optional.of(TypedPosition.parse(typed));
    }

    private static void handOver(Enrolment enrolment) {
        Anchor download = Parts.download("Download " + FILE, FILE, "application/json", enrolment.toJson());
        download.addClassName("download");
        Dialogs.tell(
                enrolment.name() + " is enrolled",
                Parts.note("This file holds the gateway's password, and cannot be fetched again."),
                download,
                Parts.note("Copy it to the gateway, and start that with:"),
                Parts.text(
                        "secret",
                        "moveover gateway --enrolment " + FILE + " --state state --radio udp://RADIO:PORT"
                                + (enrolment.role() == DeviceRole.RESPONDER ? " --listen PORT --gnss URI" : "")));
    }
}
