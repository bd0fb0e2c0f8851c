package org.moveover.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.moveover.platform.gnss.Drive;
import org.moveover.safety.Thresholds;
import org.moveover.vehicle.Heard;
import org.moveover.vehicle.Replay;
import org.moveover.zone.BadInputException;
import org.moveover.zone.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "replay",
        description = {
            "Runs a fresh vehicle unit over each recorded drive, as fast as it can.",
            "Prints a line whenever what it shows, the speed limit or its threat changes. A drive that cannot be read is"
                    + " named, the rest go on, and the exit status is 1."
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ReplayCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Option(
            names = "--heard",
            paramLabel = "FILE",
            required = true,
            description = "Each line is HEX, heard once a second throughout, or TIME HEX, heard once.")
    Path heardFile;

    @Mixin
    RuleOptions rules;

    @Parameters(paramLabel = "DRIVE", arity = "1..*", description = "NMEA, GPX or a path CSV.")
    List<Path> drives;

    @Override
    public Integer call() {
        Thresholds thresholds = rules.thresholds();
        Heard heard = Heard.read(heardFile);
        heard.faults().forEach(fault -> complain("left out " + fault));
        PrintWriter out = command.commandLine().getOut();
        int status = 0;
        for (Path drive : drives) {
            String name = String.valueOf(drive.getFileName());
            try {
                Replay.run(
                        Drive.read(drive),
                        heard,
                        thresholds,
                        rules.vehicle,
                        change -> out.println(
                                Json.write(Json.object().put("drive", name).setAll(change.toJson()))));
            } catch (BadInputException e) {
                complain(String.valueOf(e.getMessage()));
                status = 1;
            }
        }
        return status;
    }

    private void complain(String cause) {
        command.commandLine().getErr().println("moveover replay: " + cause);
    }
}
