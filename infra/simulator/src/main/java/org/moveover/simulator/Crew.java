package org.moveover.simulator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.moveover.gateway.Gateway;
import org.moveover.platform.gnss.Receiver;
import org.moveover.simulator.world.Air;
import org.moveover.simulator.world.Pose;
import org.moveover.simulator.world.SimulatedReceiver;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.Enrolment;

/** Enrols and starts simulated gateways, and sees that neither the portal nor the disk keeps them afterwards. */
final class Crew {
    private static final String NAME_PREFIX = "Simulated ";

    private final PortalClient portal;
    private final Path folder;
    private int responders;
    private int roadsideUnits;

    Crew(PortalClient portal, Path folder) {
        this.portal = portal;
        this.folder = folder;
    }

    /** Removes what a simulator that was killed has left. */
    void clearLeftovers() {
        portal.devicesNamed(NAME_PREFIX).forEach(portal::revoke);
        deleteStates("");
    }

    /** The gateway lasts until the parts close. */
    Gateway station(DeviceRole role, Pose pose, SimulatedReceiver receiver, Air air, Parts parts) {
        String name = role == DeviceRole.RESPONDER ? "engine " + ++responders : "roadside unit " + ++roadsideUnits;
        receiver.hold(pose);
        Enrolment enrolment = portal.enrol(NAME_PREFIX + name, role, pose.position());
        parts.onClose(() -> portal.revoke(enrolment.id()));
        parts.onClose(() -> deleteStates(enrolment.id()));
        return parts.add(
                Gateway.start(enrolment, folder, air.join().open(), Receiver.open(receiver.uri()), level -> {}));
    }

    private void deleteStates(String deviceId) {
        try {
            Files.createDirectories(folder);
            try (var files = Files.newDirectoryStream(folder, "{desired,memos,scene}-" + deviceId + "*")) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot clear " + folder + ": " + e, e);
        }
    }
}
