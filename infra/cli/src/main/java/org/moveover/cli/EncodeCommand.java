package org.moveover.cli;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.J2735;
import org.moveover.j2735.Message2009;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "encode",
        description = {
            "Turns J2735 messages in JSON (JER) into hex, one a line.",
            "A message may also be indented over many lines. A bad one gives {\"line\", \"error\"}, the rest go on, and"
                    + " the exit status is 1."
        })
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class EncodeCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The messages. Standard input if left out.")
    @Nullable
    Path file;

    @Option(names = "--xer", description = "Read XML (XER). A message that starts with < is read so in any case.")
    boolean xer;

    @Override
    public Integer call() {
        return MessageLines.convert(
                file, command.commandLine().getOut(), text -> HexFormat.of().formatHex(encode(text)));
    }

    /** A message of 2009 has no frame, and an id of its own. */
    private byte[] encode(String text) {
        boolean xml = xer || text.startsWith("<");
        if (text.contains(xml ? "<msgID>" : "\"msgID\"") && !text.contains(xml ? "<messageId>" : "\"messageId\"")) {
            return (xml ? Message2009.fromXer(text) : Message2009.fromJer(text)).encode();
        }
        return J2735.encode(xml ? J2735.fromXer(text) : J2735.fromJer(text));
    }
}
