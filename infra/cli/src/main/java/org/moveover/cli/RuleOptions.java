package org.moveover.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.moveover.safety.Thresholds;
import org.moveover.safety.VehicleClass;
import picocli.CommandLine.Option;

/** The options that a live unit and a replay share. */
final class RuleOptions {
    @Option(names = "--vehicle", paramLabel = "car|truck", description = "What the unit is fitted to. Default: car.")
    VehicleClass vehicle = VehicleClass.CAR;

    @Option(names = "--rules", paramLabel = "FILE", description = "Thresholds that differ from the defaults, in JSON.")
    @Nullable
    Path file;

    Thresholds thresholds() {
        return file == null ? Thresholds.DEFAULTS : InputFile.parse(file, Thresholds::parse);
    }
}
