package org.moveover.portal.accounts;

import java.net.URI;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Role;
import org.moveover.portal.access.Secrets;
import org.moveover.portal.storage.DataFolder;
import org.moveover.zone.json.Json;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The way into a new portal: a random administrator and token, in a file that only its owner can read. */
@Service
public class FirstAccess {
    public static final String FILE = "first-access.json";

    private final Accounts accounts;
    private final Tokens tokens;
    private final DataFolder data;

    FirstAccess(Accounts accounts, Tokens tokens, DataFolder data) {
        this.accounts = accounts;
        this.tokens = tokens;
        this.data = data;
    }

    /** The file is written before the commit, so that no crash leaves an administrator whom nobody knows. */
    @Transactional
    public void grantIfNew(URI url) {
        if (!accounts.all(Actor.PORTAL).isEmpty()) {
            return;
        }
        String user = "admin-" + Secrets.newPassword().substring(0, 4);
        String text = Json.writeIndented(Json.object()
                .put("url", url.toString())
                .put("user", user)
                .put("password", accounts.add(Actor.PORTAL, user, Role.ADMINISTRATOR))
                .put("token", tokens.issue(Actor.PORTAL, "First access", Role.ADMINISTRATOR)));
        data.writeSecret(FILE, text + "\n");
    }
}
