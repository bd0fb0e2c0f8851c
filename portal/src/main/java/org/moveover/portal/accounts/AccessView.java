package org.moveover.portal.accounts;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Menu;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.function.BiConsumer;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Needs;
import org.moveover.portal.access.Permission;
import org.moveover.portal.access.Role;
import org.moveover.portal.access.SignedIn;
import org.moveover.portal.shell.Dialogs;
import org.moveover.portal.shell.Parts;
import org.moveover.portal.shell.Wording;

/** The administration of users and tokens. */
@Route("access")
@PageTitle("Users and tokens · MoveOver")
@Menu(title = "Access", order = 7)
@PermitAll
@Needs(Permission.MANAGE_ACCESS)
class AccessView extends Div {
    private final Accounts accounts;
    private final Tokens tokens;
    private final SignedIn user;
    private final Wording wording;
    private final Div userRows = Parts.box("rows");
    private final Div tokenRows = Parts.box("rows");

    AccessView(Accounts accounts, Tokens tokens, SignedIn user, Wording wording) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.user = user;
        this.wording = wording;
        var api = new Anchor("api/v1/openapi.yaml", "The HTTP API's description (OpenAPI)");
        api.setRouterIgnore(true);
        addClassName("page");
        add(
                Parts.heading("Users", Parts.primary("Add user", () -> ask("Add user", this::addUser))),
                userRows,
                Parts.box(
                        "heading",
                        new H2("API tokens"),
                        Parts.button("Issue token", () -> ask("Issue token", this::issueToken))),
                tokenRows,
                api);
        list();
    }

    private void list() {
        Actor actor = user.actor();
        userRows.removeAll();
        accounts.all(actor).forEach(account -> userRows.add(row(account, account.equals(actor))));
        tokenRows.removeAll();
        tokens.all(actor).forEach(token -> tokenRows.add(row(token)));
    }

    /** Administrators cannot lock themselves out by a slip: another must change or remove them. */
    private Component row(Actor account, boolean self) {
        String name = account.name();
        if (self) {
            return Parts.box("row", Parts.titled(name, "You, " + account.role().word()));
        }
        Select<Role> role = roles(account.role());
        role.setAriaLabel("Role of " + name);
        role.addValueChangeListener(event -> accounts.assign(user.actor(), name, event.getValue()));
        return Parts.box(
                "row",
                Parts.titled(name, ""),
                role,
                Parts.button(
                        "Reset password",
                        () -> Dialogs.confirm(
                                "Reset the password of " + name + "?",
                                "They will be signed out everywhere.",
                                "Reset",
                                () -> showPassword(name, accounts.resetPassword(user.actor(), name)))),
                Parts.danger(
                        "Remove",
                        () -> Dialogs.confirm(
                                "Remove " + name + "?", "What they did stays in the audit trail.", "Remove", () -> {
                                    accounts.remove(user.actor(), name);
                                    list();
                                })));
    }

    private Component row(Token token) {
        String facts = token.actor().role().word() + " · issued " + wording.dateAndTime(token.issuedAt());
        return Parts.box(
                "row",
                Parts.titled(token.name(), facts),
                Parts.danger(
                        "Revoke",
                        () -> Dialogs.confirm(
                                "Revoke " + token.name() + "?",
                                "Programs that use it stop working at once.",
                                "Revoke",
                                () -> {
                                    tokens.revoke(user.actor(), token.id());
                                    list();
                                })));
    }

    private void ask(String title, BiConsumer<String, Role> action) {
        var name = new TextField("Name");
        Select<Role> role = roles(Role.VIEWER);
        role.setLabel("Role");
        Dialogs.form(title, () -> action.accept(name.getValue(), role.getValue()), name, role);
        name.focus();
    }

    private void addUser(String name, Role role) {
        showPassword(name, accounts.add(user.actor(), name, role));
        list();
    }

    private void issueToken(String name, Role role) {
        showSecret("Token for " + name, tokens.issue(user.actor(), name, role));
        list();
    }

    private static void showPassword(String name, String password) {
        showSecret("Password for " + name, password);
    }

    private static void showSecret(String title, String secret) {
        Dialogs.tell(title, Parts.text("secret", secret), Parts.note("Copy it now. It cannot be shown again."));
    }

    private static Select<Role> roles(Role chosen) {
        var roles = new Select<Role>();
        roles.setItems(Role.values());
        roles.setItemLabelGenerator(role -> Wording.capitalised(role.word()));
        roles.setValue(chosen);
        return roles;
    }
}
