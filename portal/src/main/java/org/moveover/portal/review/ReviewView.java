package org.moveover.portal.review;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import org.moveover.portal.access.Needs;
import org.moveover.portal.access.Permission;
import org.moveover.portal.access.SignedIn;
import org.moveover.portal.shell.Parts;
import org.moveover.portal.shell.Wording;
import org.moveover.portal.zones.DeclaredZone;

/** The incidents, newest first, each leading to its playback. */
@Route("review")
@PageTitle("Review · MoveOver")
@Menu(title = "Review", order = 4)
@PermitAll
@Needs(Permission.REVIEW)
class ReviewView extends Div {
    private static final int PAGE = 50;

    private final Histories histories;
    private final SignedIn user;
    private final Wording wording;

    ReviewView(Histories histories, SignedIn user, Wording wording) {
        this.histories = histories;
        this.user = user;
        this.wording = wording;
        addClassName("page");
        show(PAGE);
    }

    private void show(int count) {
        List<DeclaredZone> incidents = histories.incidents(user.actor(), count);
        removeAll();
        add(
                Parts.heading("Review", new Anchor("audit", "Audit trail")),
                Parts.box("rows", incidents.stream().map(this::row).toArray(Component[]::new)));
        if (incidents.isEmpty()) {
            add(Parts.note("There has been no incident yet. Each will be here, to play back, print and export."));
        } else if (incidents.size() == count) {
            add(Parts.button("Show older incidents", () -> show(count + PAGE)));
        }
    }

    private Component row(DeclaredZone incident) {
        int misses = histories.misses(incident.id()).size();
        String facts = wording.dateAndTime(incident.declaredAt())
                + (misses == 0 ? "" : misses == 1 ? " · 1 near miss" : " · " + misses + " near misses");
        var link = new Anchor("review/" + incident.id(), Parts.titled(incident.title(), facts));
        link.addClassNames("row", "opens");
        return link;
    }
}
