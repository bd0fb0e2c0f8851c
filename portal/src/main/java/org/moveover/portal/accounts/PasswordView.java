package org.moveover.portal.accounts;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.spring.security.AuthenticationContext;
import jakarta.annotation.security.PermitAll;
import org.moveover.portal.access.SignedIn;
import org.moveover.portal.shell.Parts;

/** Where users change their own password. */
@Route("password")
@PageTitle("Change password · MoveOver")
@PermitAll
class PasswordView extends Div {
    PasswordView(Accounts accounts, SignedIn user, AuthenticationContext session) {
        var current = new PasswordField("Current password");
        current.setAutocomplete(Autocomplete.CURRENT_PASSWORD);
        var chosen = new PasswordField("New password");
        chosen.setAutocomplete(Autocomplete.NEW_PASSWORD);
        chosen.setHelperText("At least " + Accounts.MIN_PASSWORD_LENGTH + " characters");

        addClassNames("page", "narrow");
        add(
                Parts.heading("Change password"),
                current,
                chosen,
                Parts.note("You will be signed out everywhere, and can sign in with the new password."),
                Parts.primary("Change password", () -> {
                    accounts.changeOwnPassword(user.actor(), current.getValue(), chosen.getValue());
                    session.logout();
                }));
    }
}
