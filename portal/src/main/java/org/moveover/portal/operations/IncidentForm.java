package org.moveover.portal.operations;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.moveover.portal.shell.Parts;
import org.moveover.portal.shell.Wording;
import org.moveover.portal.zones.IncidentDraft;
import org.moveover.zone.Carriageway;
import org.moveover.zone.Zone;

/** The controls of an incident. It keeps no values: it shows a draft, and hands each edit to its owner. */
final class IncidentForm extends Div {
    private final Wording wording;
    private final LaneStrip lanes;
    private final Stepper speed;
    private final Stepper length;
    private final Stepper laneCount;
    private final Button flip;
    private final TextField name = new TextField("Name");
    private final Span caveat = Parts.text("warning", "");
    private final Details more;

    IncidentForm(Desk desk, Consumer<UnaryOperator<IncidentDraft>> edit) {
        wording = desk.wording();
        lanes = new LaneStrip(lane -> edit.accept(draft -> draft.toggling(lane)));
        speed = new Stepper("Speed", step -> edit.accept(step < 0 ? IncidentDraft::slower : IncidentDraft::faster));
        length = new Stepper(
                "Length", step -> edit.accept(draft -> desk.incidents().resized(draft, draft.steppedLength(step))));
        laneCount = new Stepper(
                "Lanes",
                step -> edit.accept(draft ->
                        draft.withLaneCount(Math.clamp(draft.zone().lanes() + (long) step, 1, Carriageway.MAX_LANES))));
        flip = Parts.button("Other direction", () -> edit.accept(desk.incidents()::flipped));
        flip.setIcon(VaadinIcon.EXCHANGE.create());
        name.setMaxLength(Zone.MAX_NAME_LENGTH);
        // Each key makes the draft, so that no live update can arrive between typing and leaving the field.
        name.setValueChangeMode(ValueChangeMode.EAGER);
        name.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                edit.accept(draft -> draft.named(event.getValue()));
            }
        });
        more = new Details("Name and number of lanes", Parts.box("form", name, laneCount));
        addClassName("form");
        add(lanes, speed, length, flip, caveat, more);
    }

    void show(IncidentDraft draft, boolean editable) {
        Zone zone = draft.zone();
        lanes.show(draft);
        speed.show(draft.speed().map(wording::speed).orElse("As posted"));
        length.show(wording.length(zone.extent().length()));
        laneCount.show(Integer.toString(zone.lanes()));
        if (!name.getValue().strip().equals(zone.name())) {
            name.setValue(zone.name());
        }
        String approach = draft.hasWholeApproach()
                ? ""
                : "The mapped road begins " + wording.length(zone.start())
                        + " before the scene, so drivers are told late. ";
        String accuracy = zone.road().isLaneClass()
                ? ""
                : "This road's map is too rough to tell lanes apart: all drivers are told which side is closed.";
        Parts.retext(caveat, approach + accuracy);
        caveat.setVisible(!caveat.getText().isEmpty());
        flip.setVisible(editable);
        more.setVisible(editable);
        setEnabled(editable);
    }
}
