package org.moveover.gateway;

import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.moveover.platform.Complaints;
import org.moveover.zone.BadInputException;
import org.moveover.zone.link.DesiredState;

/**
 * Decides which desired state holds. The stored one waits until the portal has had its chance to speak, so that a zone
 * which was ended while the gateway was off does not come back even for a moment.
 */
final class Orders {
    private final Complaints complaints = new Complaints(System.getLogger(Orders.class.getName()), Level.WARNING);
    private final StateFile file;
    private final Consumer<DesiredState> follower;
    private DesiredState current;
    private boolean released;
    private volatile @Nullable String problem;

    Orders(StateFile file, Consumer<DesiredState> follower) {
        this.file = file;
        this.follower = follower;
        this.current = file.load(DesiredState::parse).orElse(DesiredState.NOTHING);
    }

    /** A payload that is malformed, or older than what the gateway has, changes nothing. */
    void receive(byte[] payload) {
        DesiredState state;
        try {
            state = DesiredState.parse(payload);
        } catch (BadInputException e) {
            String cause = "It cannot read the zones that it was sent, and keeps those it has: " + e.getMessage();
            complaints.add(cause);
            problem = cause;
            return;
        }
        if (adopt(state)) {
            problem = null;
            file.keep(payload);
        }
    }

    /** Puts the stored state on air, unless the portal has replaced it. */
    synchronized void stopWaiting() {
        if (!released) {
            released = true;
            follower.accept(current);
        }
    }

    Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    private synchronized boolean adopt(DesiredState state) {
        if (state.version() < current.version()) {
            stopWaiting();
            complaints.add("Ignored version " + state.version() + " of the zones: it has " + current.version());
            return false;
        }
        current = state;
        released = true;
        follower.accept(state);
        return true;
    }
}
