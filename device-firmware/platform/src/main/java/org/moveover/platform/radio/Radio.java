package org.moveover.platform.radio;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.moveover.platform.Addresses;
import org.moveover.zone.BadInputException;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.Edition;

/** A radio. Any thread may send. */
public interface Radio extends AutoCloseable {
    /**
     * Opens {@code udp://HOST:PORT}.
     *
     * @param listenPort the UDP port on which heard messages arrive; empty for a radio that only sends
     */
    static Radio open(String address, OptionalInt listenPort) {
        if (!address.startsWith("udp://")) {
            throw new BadInputException("the radio's address is udp://HOST:PORT, not " + address);
        }
        return new UdpRadio(Addresses.hostAndPort(address), listenPort);
    }

    /** The same radio, putting what it is given into another edition. */
    default Radio speaking(Edition edition) {
        return edition == edition() ? this : new TranslatingRadio(this, edition);
    }

    /** The edition in which frames go on the air. */
    default Edition edition() {
        return Edition.OF_2024;
    }

    /** Returns once the radio has taken the frame, as far as its protocol can tell. */
    void send(byte[] frame) throws IOException;

    /** Starts to pass on what is heard, from one thread. A malformed message is logged and costs only itself. */
    void listen(Consumer<AirMessage> listener);

    /** Whether anything can arrive at all. */
    boolean canHear();

    /** Why the last frame was not taken, in words. */
    Optional<String> problem();

    @Override
    void close();
}
