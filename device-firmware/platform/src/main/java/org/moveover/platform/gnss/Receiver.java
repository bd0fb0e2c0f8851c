package org.moveover.platform.gnss;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.moveover.platform.Addresses;
import org.moveover.zone.BadInputException;
import org.moveover.zone.Fix;
import org.moveover.zone.geo.Position;

/** A source of fixes. One that fails falls silent and keeps trying: its user watches the age of the last fix. */
public interface Receiver extends AutoCloseable {
    /** Opens {@code tcp://HOST:PORT}, {@code file:DRIVE} or {@code fixed:LAT,LON}. */
    static Receiver open(String address) {
        String[] parts = address.split(":", 2);
        return switch (parts.length == 2 ? parts[0] : "") {
            case "tcp" -> new TcpReceiver(Addresses.hostAndPort(address));
            case "file" -> new RecordedReceiver(Drive.read(Path.of(parts[1])));
            case "fixed" -> FixedReceiver.surveyed(parts[1]);
            default ->
                throw new BadInputException(
                        "the receiver's address is tcp://HOST:PORT, file:DRIVE or fixed:LAT,LON, not " + address);
        };
    }

    /** Stands at one place, which is known to that many metres. */
    static Receiver fixed(Position position, double accuracy) {
        return new FixedReceiver(position, accuracy);
    }

    /** Starts to pass on fixes, from one thread. */
    void start(Consumer<Fix> listener);

    @Override
    void close();
}
