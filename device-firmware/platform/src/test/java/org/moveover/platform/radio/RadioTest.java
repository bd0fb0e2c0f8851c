package org.moveover.platform.radio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.moveover.zone.Fix;
import org.moveover.zone.air.AirMessage;
import org.moveover.zone.air.TemporaryId;
import org.moveover.zone.air.Vehicle;
import org.moveover.zone.geo.Position;

@Timeout(30)
class RadioTest {
    private static final byte[] BSM =
            Vehicle.encode(new TemporaryId(7), Fix.standing(Instant.EPOCH, new Position(-83.05, 39.95), 1), 2, 5, 0);
    private static final AirMessage CAR = AirMessage.read(BSM).orElseThrow();

    private final DatagramSocket box = new DatagramSocket(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    private final String address = "udp://127.0.0.1:" + box.getLocalPort();

    RadioTest() throws IOException {}

    @AfterEach
    void closeBox() {
        box.close();
    }

    @Test
    void garbageAmongGoodMessagesCostsOnlyItself() throws Exception {
        var heard = new LinkedBlockingQueue<AirMessage>();
        try (Radio radio = Radio.open(address, OptionalInt.of(0))) {
            radio.listen(heard::add);
            radio.send(BSM);
            var sent = new DatagramPacket(new byte[1500], 1500);
            box.receive(sent);

            for (byte[] frame : List.of(new byte[0], new byte[] {0, 20, 37, 1}, BSM, new byte[9000], BSM)) {
                box.send(new DatagramPacket(frame, frame.length, sent.getSocketAddress()));
            }

            assertThat(sent.getLength()).isEqualTo(BSM.length);
            assertThat(List.of(heard.take(), heard.take())).containsExactly(CAR, CAR);
        }
    }

    @Test
    void failureToSendIsAProblemUntilASendingWorks() throws IOException {
        try (Radio radio = Radio.open(address, OptionalInt.empty())) {
            assertThatThrownBy(() -> radio.send(new byte[70_000])).isInstanceOf(IOException.class);
            assertThat(radio.problem()).isPresent();

            radio.send(BSM);

            assertThat(radio.problem()).isEmpty();
        }
    }

    @Test
    void wrongAddressAndBusyPortAreExplained() {
        assertThatThrownBy(() -> Radio.open("radio", OptionalInt.empty())).hasMessageContaining("udp://HOST:PORT");
        assertThatThrownBy(() -> Radio.open(address, OptionalInt.of(70_000))).hasMessageContaining("no port 70000");
        assertThatThrownBy(() -> Radio.open(address, OptionalInt.of(box.getLocalPort())))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageStartingWith("cannot listen on UDP port " + box.getLocalPort());
    }
}
