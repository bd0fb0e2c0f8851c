package org.moveover.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.RsmLayout;
import org.moveover.zone.json.Json;
import org.moveover.zone.shapes.Inspection;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "decode",
        description = {
            "Turns J2735 messages in hex into JSON (JER), one a line.",
            "A message may be bare or in an IEEE 1609.2 envelope. A bad line gives {\"line\", \"error\"}, the rest go"
                    + " on, and the exit status is 1."
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class DecodeCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The messages. Standard input if left out.")
    @Nullable
    Path file;

    @ArgGroup
    Form form = new Form();

    @Option(
            names = "--rsm",
            paramLabel = "LAYOUT",
            description = "How to read message id 33: detect (the default), published or camp_draft.")
    RsmLayout rsm = RsmLayout.DETECT;

    static final class Form {
        @Option(names = "--xer", description = "Write XML (XER).")
        boolean xer;

        @Option(names = "--geojson", description = "Write each message's geometry, as a GeoJSON FeatureCollection.")
        boolean geoJson;

        String of(Inspection message) {
            return geoJson ? Json.write(message.geoJson()) : xer ? message.xer() : message.jer();
        }
    }

    @Override
    public Integer call() {
        return MessageLines.convert(file, command.commandLine().getOut(), hex -> form.of(Inspection.of(hex, rsm)));
    }
}
