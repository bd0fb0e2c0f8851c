package org.moveover.portal.drills;

import java.net.URI;
import java.util.List;
import org.moveover.zone.geo.Position;

/** A simulator that gives every active drill its own gateways and traffic. */
public interface DrillRoad extends AutoCloseable {
    /** Starts one, which then uses the portal's HTTP API with that token. */
    interface Starter {
        DrillRoad start(URI portal, String token);
    }

    /** How the drill's one equipped car is driven. */
    enum Manner {
        CAREFUL,
        SPEEDING,
        INATTENTIVE
    }

    /** A simulated car; {@code equipped} for the one with a vehicle unit. */
    record Car(String id, Position position, double heading, boolean equipped) {}

    /** Whether the drill's scene was ready for it. */
    boolean send(String zoneId, Manner manner);

    List<Car> cars(String zoneId);

    /** The names of the messages on the equipped car's display. */
    List<String> shown(String zoneId);

    @Override
    void close();
}
