package org.moveover.simulator;

import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import org.moveover.platform.Complaints;
import org.moveover.platform.Pulse;
import org.moveover.platform.SteadyClock;

/** Gives every zone declared at a portal a crew, a roadside unit and traffic, for as long as it is active. */
public final class Simulator implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(750);

    private final Complaints complaints = new Complaints(System.getLogger(Simulator.class.getName()), Level.WARNING);
    private final InstantSource clock = new SteadyClock();
    private final Parts parts = new Parts();
    private final PortalClient portal;
    private final Crew crew;
    private final Scenes scenes;
    private final Panel panel;

    private Simulator(URI portalUri, String token, Path dataDir) {
        portal = parts.add(new PortalClient(portalUri, token));
        crew = new Crew(portal, dataDir);
        scenes = parts.add(new Scenes(crew));
        panel = parts.add(new Panel(scenes));
    }

    /**
     * Returns once the zones that are active now have their scenes. Any device whose name begins with "Simulated " is
     * taken for a leftover, and revoked.
     *
     * @param token one that may enrol and revoke devices
     * @param dataDir the state folder of the simulated gateways
     * @throws UncheckedIOException if the portal cannot be used
     */
    public static Simulator start(URI portal, String token, Path dataDir) {
        var simulator = new Simulator(portal, token, dataDir);
        try {
            simulator.crew.clearLeftovers();
            simulator.follow();
        } catch (RuntimeException e) {
            simulator.close();
            throw e;
        }
        simulator.parts.add(new Pulse("simulator", POLL, simulator::poll)).start();
        return simulator;
    }

    /** The panel's page. With {@code ?zone=ID} it shows that zone's scene, and otherwise the newest. */
    public URI panel() {
        return panel.uri();
    }

    /** Close it before the portal, so that it can revoke its devices. */
    @Override
    public void close() {
        parts.close();
    }

    private void poll() {
        scenes.all().forEach(Scene::keepMoving);
        try {
            follow();
        } catch (UncheckedIOException e) {
            complaints.add("The simulator cannot follow the portal: " + e.getMessage());
        }
    }

    private void follow() {
        scenes.follow(portal.activeZones(), clock.instant());
    }
}
