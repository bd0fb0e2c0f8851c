package org.moveover.cli;

import java.util.List;
import org.moveover.portal.Portal;
import org.moveover.portal.drills.DrillRoad;
import org.moveover.simulator.Simulator;
import org.moveover.simulator.world.Driver;

/** Joins the portal's drills to the simulator, since neither knows the other. */
record SimulatedDrills(Simulator simulator) implements DrillRoad {
    static void offerTo(Portal portal) {
        portal.runDrillsOn((url, token) -> new SimulatedDrills(
                Simulator.startForDrills(url, token, portal.scratch().resolve("drills"))));
    }

    @Override
    public boolean send(String zoneId, Manner manner) {
        return simulator.send(
                zoneId,
                switch (manner) {
                    case CAREFUL -> Driver.CAREFUL;
                    case SPEEDING -> Driver.SPEEDING;
                    case INATTENTIVE -> Driver.INATTENTIVE;
                });
    }

    @Override
    public List<Car> cars(String zoneId) {
        return simulator.cars(zoneId).stream()
                .map(car -> new Car(car.id(), car.pose().position(), car.pose().heading(), car.equipped()))
                .toList();
    }

    @Override
    public List<String> shown(String zoneId) {
        return simulator.shown(zoneId);
    }

    @Override
    public void close() {
        simulator.close();
    }
}
