package org.moveover.platform.radar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.moveover.zone.RadarTarget;

@Timeout(30)
class RadarTest {
    @Test
    void badLineAmongGoodOnesCostsOnlyItself() throws Exception {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        int port;
        try (var probe = new DatagramSocket(0, loopback)) {
            port = probe.getLocalPort();
        }
        var seen = new LinkedBlockingQueue<RadarTarget>();
        byte[] scan = "1 120.5 -29 0.4\r\n2 NaN -29 0\n3 5 -29 9\n\n4, 80, -25.5, -3.7".getBytes(UTF_8);
        try (Radar radar = Radar.open("udp://127.0.0.1:" + port);
                var sender = new DatagramSocket(0, loopback)) {
            radar.listen(seen::add);

            sender.send(new DatagramPacket(scan, scan.length, loopback, port));

            assertThat(List.of(seen.take(), seen.take()))
                    .containsExactly(new RadarTarget(1, 120.5, -29, 0.4), new RadarTarget(4, 80, -25.5, -3.7));
        }
    }

    @Test
    void faultsAreExplained() {
        assertThatThrownBy(() -> Radar.open("5000")).hasMessageContaining("udp://ADDRESS:PORT");
        assertThatThrownBy(() -> RadarTarget.parse("1 120,5 -29 0,4"))
                .hasMessage("\"1 120,5 -29 0,4\" is not NUMBER RANGE RANGE_RATE OFFSET");
        assertThatThrownBy(() -> RadarTarget.parse("1 5 -29 9")).hasMessageContaining("9 is outside -5 to 5");
    }
}
