package org.moveover.portal.shell;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Layout;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.server.menu.MenuConfiguration;
import com.vaadin.flow.server.menu.MenuEntry;
import com.vaadin.flow.spring.security.AuthenticationContext;
import jakarta.annotation.security.PermitAll;
import java.util.Optional;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Needs;
import org.moveover.portal.access.SignedIn;

/** The bar above every screen, and the check of who may enter it. */
@Layout
@PermitAll
class Frame extends Div implements RouterLayout, BeforeEnterObserver {
    private final SignedIn user;
    private final Nav menu = new Nav();
    private final Main screen = new Main();

    Frame(SignedIn user, AuthenticationContext session, Heartbeat heartbeat) {
        this.user = user;
        var link = new LinkStatus();
        heartbeat.drive(this, () -> user.find().ifPresentOrElse(actor -> link.beat(), this::leave));
        var bar = new Header(Parts.box("brand", new Image("icon.svg", ""), new Span("MoveOver")), menu, link);
        user.find().ifPresent(actor -> bar.add(accountMenu(actor, session)));
        addClassName("frame");
        add(bar, screen);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        Optional<Actor> actor = user.find();
        if (actor.isEmpty()) {
            event.forwardTo("login");
        } else if (!admits(event.getNavigationTarget(), actor.get())) {
            Notices.refused("the role " + actor.get().role().word() + " may not open that screen");
            event.forwardTo("");
        } else {
            menu.removeAll();
            MenuConfiguration.getMenuEntries().stream()
                    .filter(entry -> admits(entry.menuClass(), actor.get()))
                    .forEach(entry -> menu.add(link(entry)));
        }
    }

    @Override
    public void showRouterLayoutContent(HasElement content) {
        screen.getElement().appendChild(content.getElement());
    }

    private void leave() {
        getUI().ifPresent(ui -> ui.navigate("login"));
    }

    private static boolean admits(Class<?> view, Actor actor) {
        Needs needs = view.getAnnotation(Needs.class);
        return needs == null || actor.may(needs.value());
    }

    private static RouterLink link(MenuEntry entry) {
        var link = new RouterLink(entry.title(), entry.menuClass());
        link.setHighlightCondition(
                (own, event) -> event.getLocation().getFirstSegment().equals(own.getHref()));
        return link;
    }

    private Component accountMenu(Actor actor, AuthenticationContext session) {
        var bar = new MenuBar();
        bar.addThemeVariants(MenuBarVariant.LUMO_TERTIARY);
        MenuItem account = bar.addItem(Parts.text("initial", actor.name().substring(0, 1)));
        account.setAriaLabel("Account");
        account.getSubMenu().addItem(actor.name() + ", " + actor.role().word()).setEnabled(false);
        account.getSubMenu().addItem("Change password", event -> getUI().ifPresent(ui -> ui.navigate("password")));
        account.getSubMenu().addItem("Sign out", event -> session.logout());
        return bar;
    }
}
