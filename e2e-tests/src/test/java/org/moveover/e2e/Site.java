package org.moveover.e2e;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.moveover.zone.geo.Position;

/** A map, and a point on a three-lane freeway in it. */
@SuppressWarnings("ImmutableEnumChecker") // a path and a position are values
enum Site {
    DEMO_MAP(
            Running.CHECKOUT.resolve("infra/cli/src/main/resources/org/moveover/cli/interchange.osm"),
            new Position(-99.5570, 40.619883),
            "I-98 East"),
    COLUMBUS(
            Path.of(System.getProperty("moveover.shared"), "data/osm/oh-columbus.osm.pbf"),
            new Position(-82.8991569, 39.9335899),
            "I-70 East");

    final Position spot;
    final String road;
    final Path file;

    Site(Path file, Position spot, String road) {
        this.file = file;
        this.spot = spot;
        this.road = road;
    }

    Path map() {
        assumeTrue(Files.exists(file), "the real maps are absent");
        return file;
    }

    Running startPortal(Path data) {
        return new Running("portal", "--roads", map(), "--port", 0, "--mqtt-port", 0, "--data", data)
                .awaitSaying("ready at");
    }
}
