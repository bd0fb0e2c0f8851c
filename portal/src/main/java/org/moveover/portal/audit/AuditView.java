package org.moveover.portal.audit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.GridVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import org.moveover.portal.access.Needs;
import org.moveover.portal.access.Permission;
import org.moveover.portal.access.SignedIn;
import org.moveover.portal.shell.Parts;
import org.moveover.portal.shell.Wording;

/** The trail, newest first. */
@Route("audit")
@PageTitle("Audit trail · MoveOver")
@PermitAll
@Needs(Permission.REVIEW)
class AuditView extends Div {
    private final Wording wording;

    AuditView(AuditTrail trail, SignedIn user, Wording wording) {
        this.wording = wording;
        var search = new TextField();
        search.setAriaLabel("Search the trail");
        search.setPlaceholder("Search");
        search.setPrefixComponent(VaadinIcon.SEARCH.create());
        search.setClearButtonVisible(true);
        search.setValueChangeMode(ValueChangeMode.LAZY);

        var entries = new Grid<AuditEntry>();
        entries.addThemeVariants(GridVariant.LUMO_WRAP_CELL_CONTENT);
        entries.setSelectionMode(Grid.SelectionMode.NONE);
        entries.addComponentColumn(this::row);
        entries.setEmptyStateText("No entry holds those words.");
        entries.setItems(
                query -> trail.search(user.actor(), search.getValue(), query.getOffset(), query.getLimit()).stream());
        search.addValueChangeListener(event -> entries.getDataProvider().refreshAll());

        addClassNames("page", "fills");
        add(Parts.heading("Audit trail", search), entries);
    }

    private Component row(AuditEntry entry) {
        return Parts.box(
                "entry",
                Parts.note(wording.dateAndTime(entry.happenedAt())),
                Parts.titled(entry.actor() + " " + entry.action(), entry.detail()));
    }
}
