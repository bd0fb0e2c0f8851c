package org.moveover.simulator;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.moveover.gateway.Gateway;
import org.moveover.platform.gnss.Receiver;
import org.moveover.safety.AlarmLevel;
import org.moveover.safety.Thresholds;
import org.moveover.safety.VehicleClass;
import org.moveover.simulator.world.Air;
import org.moveover.simulator.world.Driver;
import org.moveover.simulator.world.Layout;
import org.moveover.simulator.world.Pose;
import org.moveover.simulator.world.SimulatedReceiver;
import org.moveover.simulator.world.Traffic;
import org.moveover.vehicle.VehicleUnit;
import org.moveover.vehicle.display.Display;
import org.moveover.zone.Declaration;
import org.moveover.zone.json.Json;
import org.moveover.zone.link.DeviceRole;

/**
 * The field at one zone: a responder's vehicle, a roadside unit, one equipped car and the traffic around it. The zone
 * tells the stand-ins where to be; the devices learn of it only from the portal and the air.
 */
final class Scene implements AutoCloseable {
    private final Parts parts;
    private final SimulatedReceiver responderReceiver;
    private final SimulatedReceiver roadsideReceiver;
    private final SimulatedReceiver carReceiver;
    private final Gateway responder;
    private final VehicleUnit car;
    private final URI display;
    private volatile Declaration declaration;
    private volatile Traffic traffic;
    private volatile Driver driver = Driver.CAREFUL;
    private CompletableFuture<Void> trip = CompletableFuture.completedFuture(null);

    private Scene(Parts parts, Declaration declaration, Crew crew) {
        this.parts = parts;
        this.declaration = declaration;
        this.traffic = new Traffic(declaration.zone());
        var layout = new Layout(declaration.zone());
        Air air = parts.add(new Air());
        responderReceiver = parts.add(SimulatedReceiver.start());
        roadsideReceiver = parts.add(SimulatedReceiver.start());
        carReceiver = parts.add(SimulatedReceiver.start());
        responder = crew.station(DeviceRole.RESPONDER, layout.responder(), responderReceiver, air, parts);
        crew.station(DeviceRole.ROADSIDE, layout.roadside(), roadsideReceiver, air, parts);
        car = parts.add(VehicleUnit.start(
                air.join().open(),
                Receiver.open(carReceiver.uri()),
                Thresholds.DEFAULTS,
                VehicleClass.CAR,
                change -> {}));
        display = parts.add(new Display(0, car::status)).uri();
    }

    /** Leaves nothing behind if it fails. */
    static Scene open(Declaration declaration, Crew crew) {
        var parts = new Parts();
        try {
            var scene = new Scene(parts, declaration, crew);
            scene.send(Driver.CAREFUL);
            return scene;
        } catch (RuntimeException e) {
            parts.close();
            throw e;
        }
    }

    /** Moves the crew to where a changed zone needs it. */
    synchronized void follow(Declaration latest) {
        Declaration before = declaration;
        declaration = latest;
        if (!latest.zone().equals(before.zone())) {
            var layout = new Layout(latest.zone());
            responderReceiver.hold(layout.responder());
            roadsideReceiver.hold(layout.roadside());
            traffic = new Traffic(latest.zone());
        }
        if (!latest.zone().road().equals(before.zone().road())
                || !latest.zone().closures().equals(before.zone().closures())) {
            send(driver);
        }
    }

    /** The equipped car starts again, driven so. */
    synchronized void send(Driver next) {
        driver = next;
        trip = carReceiver.drive(next.past(declaration.zone()));
    }

    /** Whoever was sent last is followed by a careful driver, so that there is always something to see. */
    synchronized void keepMoving() {
        if (trip.isDone()) {
            send(Driver.CAREFUL);
        }
    }

    Declaration declaration() {
        return declaration;
    }

    Driver driver() {
        return driver;
    }

    URI display() {
        return display;
    }

    AlarmLevel alarm() {
        return responder.alarm();
    }

    Optional<Pose> car() {
        return carReceiver.pose();
    }

    List<Simulator.Car> carsAt(Instant time) {
        var cars = new ArrayList<Simulator.Car>();
        traffic.at(Duration.between(Instant.EPOCH, time))
                .forEach((number, pose) -> cars.add(new Simulator.Car(declaration.id() + "/" + number, pose, false)));
        car().ifPresent(pose -> cars.add(new Simulator.Car(declaration.id() + "/car", pose, true)));
        return cars;
    }

    List<String> shown() {
        return car.status().advice().notices().stream().map(Json::word).toList();
    }

    @Override
    public void close() {
        parts.close();
    }
}
