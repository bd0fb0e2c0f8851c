package org.moveover.platform.wiring;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moveover.zone.BadInputException;

/**
 * Finds outputs and inputs by their addresses; several may share a serial port. Nothing is opened until it is used, so
 * an unplugged adapter keeps no device from starting.
 */
public final class Wiring implements AutoCloseable {
    private static final Pattern SERIAL = Pattern.compile("serial:(.+):([a-z]+)");
    private static final Pattern COMMAND = Pattern.compile("command:(.*\\S.*)");
    private static final Pattern FILE = Pattern.compile("file:(.+)");

    private final Map<String, SerialLines> ports = new HashMap<>();
    private final List<CommandOutput> commands = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();

    /** {@code serial:DEVICE:rts}, {@code serial:DEVICE:dtr} or {@code command:COMMAND}. */
    public Output output(String address) {
        if (!taken.add(address)) {
            throw new BadInputException(address + " is given for two outputs");
        }
        Matcher command = COMMAND.matcher(address);
        if (command.matches()) {
            commands.add(new CommandOutput(command.group(1)));
            return commands.getLast();
        }
        Matcher serial = SERIAL.matcher(address);
        return switch (serial.matches() ? serial.group(2) : "") {
            case "rts" -> port(serial)::setRts;
            case "dtr" -> port(serial)::setDtr;
            default ->
                throw new BadInputException(
                        "an output is serial:DEVICE:rts, serial:DEVICE:dtr or command:COMMAND, not " + address);
        };
    }

    /** {@code serial:DEVICE:cts}, {@code serial:DEVICE:dsr} or {@code file:PATH}, which holds 1 or 0. */
    public Input input(String address) {
        Matcher file = FILE.matcher(address);
        if (file.matches()) {
            Path path = Path.of(file.group(1));
            return () -> read(path);
        }
        Matcher serial = SERIAL.matcher(address);
        return switch (serial.matches() ? serial.group(2) : "") {
            case "cts" -> port(serial)::cts;
            case "dsr" -> port(serial)::dsr;
            default ->
                throw new BadInputException(
                        "an input is serial:DEVICE:cts, serial:DEVICE:dsr or file:PATH, not " + address);
        };
    }

    /** Releases every output. */
    @Override
    public void close() {
        commands.forEach(CommandOutput::close);
        ports.values().forEach(SerialLines::close);
    }

    private SerialLines port(Matcher serial) {
        return ports.computeIfAbsent(serial.group(1), SerialLines::new);
    }

    private static boolean read(Path file) throws IOException {
        if (!Files.isReadable(file)) {
            throw new IOException(file + " cannot be read");
        }
        return switch (Files.readString(file).strip()) {
            case "1" -> true;
            case "0" -> false;
            default -> throw new IOException(file + " holds neither 1 nor 0");
        };
    }
}
