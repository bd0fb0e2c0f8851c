package org.moveover.portal.devices;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.radiobutton.RadioGroupVariant;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.server.VaadinServletRequest;
import com.vaadin.flow.server.streams.DownloadHandler;
import com.vaadin.flow.server.streams.DownloadResponse;
import com.vaadin.flow.shared.Registration;
import java.io.ByteArrayInputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moveover.portal.access.SignedIn;
import org.moveover.portal.map.MapView;
import org.moveover.portal.map.Shapes;
import org.moveover.portal.shell.Dialogs;
import org.moveover.portal.shell.Parts;
import org.moveover.zone.BadInputException;
import org.moveover.zone.geo.Position;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.Enrolment;

/** Enrols a gateway, and hands over its file. */
final class EnrolmentForm extends Div {
    private static final String LAYER = "enrolment";
    private static final String FILE = "enrolment.json";
    private static final Pattern LAT_LON = Pattern.compile("(-?\\d{1,2}(?:\\.\\d+)?)[,;\\s]+(-?\\d{1,3}(?:\\.\\d+)?)");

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
            position.setValue(String.format(Locale.ROOT, "%.6f, %.6f", at.lat(), at.lon()));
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
                            user.actor(), name.getValue(), role.getValue(), parse(position.getValue()), host));
                    done.run();
                })));
        name.focus();
    }

    private static Optional<Position> parse(String typed) {
        if (typed.isBlank()) {
            return Optional.empty();
        }
        Matcher degrees = LAT_LON.matcher(typed.strip());
        if (degrees.matches()) {
            double lat = Double.parseDouble(degrees.group(1));
            double lon = Double.parseDouble(degrees.group(2));
            if (Math.abs(lat) < 82 && Math.abs(lon) <= 180) {
                return Optional.of(new Position(lon, lat));
            }
        }
        throw new BadInputException("give the position as latitude, then longitude, such as 39.9612, -82.9988");
    }

    private static void handOver(Enrolment enrolment) {
        byte[] file = enrolment.toJson().getBytes(UTF_8);
        var download = new Anchor(
                DownloadHandler.fromInputStream(event ->
                        new DownloadResponse(new ByteArrayInputStream(file), FILE, "application/json", file.length)),
                "Download " + FILE);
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
