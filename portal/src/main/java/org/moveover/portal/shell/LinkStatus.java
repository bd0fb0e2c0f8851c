package org.moveover.portal.shell;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;

/** Says "live" while beats arrive. The browser raises the banner by itself, since a lost server cannot. */
@Tag("moveover-link")
final class LinkStatus extends Component {
    private long beats;

    @Override
    protected void onAttach(AttachEvent event) {
        event.getUI().getPage().addJsModule("context://scripts/link-status.js");
    }

    void beat() {
        getElement().setAttribute("beat", Long.toString(++beats));
    }
}
