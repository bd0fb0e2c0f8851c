package org.moveover.portal.shell;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.server.DefaultErrorHandler;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.moveover.portal.problems.Refusal;
import org.moveover.zone.BadInputException;
import org.springframework.stereotype.Component;

/** Short messages to the user. Whatever a service refuses arrives here, so that no screen has to catch it. */
@Component
public final class Notices implements VaadinServiceInitListener {
    private static final int SHOWN_MILLIS = 6000;

    Notices() {}

    public static void done(String message) {
        show(message, NotificationVariant.LUMO_CONTRAST);
    }

    public static void refused(String message) {
        show(message, NotificationVariant.LUMO_ERROR);
    }

    @Override
    public void serviceInit(ServiceInitEvent service) {
        service.getSource().addSessionInitListener(event -> event.getSession().setErrorHandler(Notices::explain));
    }

    private static void explain(ErrorEvent event) {
        for (Throwable cause = event.getThrowable(); cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal || cause instanceof BadInputException) {
                refused(String.valueOf(cause.getMessage()));
                return;
            }
        }
        new DefaultErrorHandler().error(event);
        refused("that failed because of a fault in the portal; its log has the cause");
    }

    private static void show(String message, NotificationVariant variant) {
        if (UI.getCurrent() != null) {
            Notification.show(Wording.capitalised(message), SHOWN_MILLIS, Notification.Position.TOP_CENTER)
                    .addThemeVariants(variant);
        }
    }
}
