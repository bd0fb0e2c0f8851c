package org.moveover.portal.accounts;

import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.moveover.portal.shell.Parts;

/** The only screen that needs no account. */
@Route(value = "login", autoLayout = false)
@PageTitle("Sign in · MoveOver")
@AnonymousAllowed
class SignInView extends Main implements BeforeEnterObserver {
    private final LoginForm form = new LoginForm(words());

    SignInView() {
        form.setAction("login");
        form.setForgotPasswordButtonVisible(false);
        addClassName("sign-in");
        add(
                Parts.box("brand", new Image("icon.svg", ""), new H1("MoveOver")),
                form,
                Parts.note("New portal? The first user is in " + FirstAccess.FILE + " in its data folder."));
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        form.setError(event.getLocation().getQueryParameters().getParameters().containsKey("error"));
    }

    private static LoginI18n words() {
        LoginI18n words = LoginI18n.createDefault();
        words.getForm().setTitle("Sign in");
        words.getForm().setUsername("User");
        words.getForm().setSubmit("Sign in");
        words.getErrorMessage().setTitle("Wrong user or password");
        words.getErrorMessage().setMessage("An administrator can give you a new password.");
        return words;
    }
}
