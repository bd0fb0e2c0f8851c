package org.moveover.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.moveover.gateway.Fixtures.CRASH;
import static org.moveover.gateway.Fixtures.ON_SCENE;
import static org.moveover.gateway.Fixtures.active;
import static org.moveover.gateway.Fixtures.state;
import static org.moveover.gateway.Fixtures.threat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.moveover.gateway.cab.Cab;
import org.moveover.platform.sound.Speaker;
import org.moveover.platform.web.PinLock;
import org.moveover.safety.AlarmLevel;
import org.moveover.zone.air.Threat;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.Enrolment;

/** A running gateway with its fittings, armed from its stored zones, whose broker never answers. */
class CabTest {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final BenchRadio radio = new BenchRadio();
    private final HttpClient phone = HttpClient.newHttpClient();
    private final List<Boolean> horn = new CopyOnWriteArrayList<>();
    private Gateway gateway;
    private Cab cab;
    private String cookie = "none=1";

    @TempDir
    Path folder;

    @BeforeEach
    void start() throws IOException {
        Files.write(
                folder.resolve("desired-engine.json"),
                state(1, active("a", 1, CRASH)).toPayload(Instant.now()));
        String broker;
        try (var gone = new ServerSocket(0, 0, LOOPBACK)) {
            broker = "tcp://127.0.0.1:" + gone.getLocalPort();
        }
        var enrolment = new Enrolment("engine", "Engine 1", DeviceRole.RESPONDER, ON_SCENE, broker, "secret");
        gateway = Gateway.start(enrolment, folder, radio, null, level -> {});
        cab = new Cab(gateway);
        cab.fitHorn(horn::add);
        eventually(() -> gateway.alarm() == AlarmLevel.ARMED);
    }

    @AfterEach
    void stop() {
        gateway.close();
        cab.close();
        phone.close();
    }

    @Test
    void hornSoundsWhileTheLightsHangAndIsOffAfterAShutdown() {
        var hang = new Semaphore(0);
        cab.fitLights(on -> hang.acquireUninterruptibly());

        eventually(() -> {
            radio.listener.accept(threat(Threat.Level.IMMINENT));
            return horn.contains(true);
        });
        hang.release(100);
        cab.close();

        assertThat(horn.getLast()).isFalse();
    }

    @Test
    void missingSoundDeviceIsReportedAndKeysNoRadio() {
        var key = new CopyOnWriteArrayList<Boolean>();
        cab.fitSpeaker(Speaker.named("no such card"), key::add, Duration.ZERO);

        eventually(() -> gateway.report().problems().toString().contains("there is no sound device no such card"));

        assertThat(key).doesNotContain(true);
    }

    @Test
    void pageWhosePortIsTakenComesUpOnceItIsFree() throws IOException, InterruptedException {
        CompletableFuture<URI> page;
        try (var taken = new ServerSocket(0, 1, LOOPBACK)) {
            page = cab.servePage(
                    new InetSocketAddress(LOOPBACK, taken.getLocalPort()),
                    new PinLock("480217", "secret", InstantSource.system()));
            eventually(() -> gateway.report().problems().toString().contains("Its page does not work"));
        }

        assertThat(get(page.join())).isEqualTo(200);
    }

    @Test
    void pageDoesNothingWithoutItsPin() throws IOException, InterruptedException {
        URI page = cab.servePage(
                        new InetSocketAddress(LOOPBACK, 0), new PinLock("480217", "secret", InstantSource.system()))
                .join();

        assertThat(get(page)).isEqualTo(200);
        assertThat(List.of(get(page.resolve("alarm")), get(page.resolve("scene"))))
                .containsOnly(401);
        assertThat(post(page.resolve("hush"), "{}").statusCode()).isEqualTo(401);
        assertThat(post(page.resolve("unlock"), "{\"pin\": \"123456\"}").body()).isEqualTo("Wrong PIN");
        assertThat(get(page.resolve("pass"))).isEqualTo(401);

        cookie = post(page.resolve("unlock"), "{\"pin\": \"480217\"}")
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .replaceAll(";.*", "");
        assertThat(post(page.resolve("end"), "{}").body()).isEqualTo("This vehicle has declared no scene");
        assertThat(post(page.resolve("test"), "{}").statusCode()).isEqualTo(204);
        eventually(() -> horn.contains(true));
    }

    private int get(URI uri) throws IOException, InterruptedException {
        return phone.send(
                        HttpRequest.newBuilder(uri).header("Cookie", cookie).build(),
                        HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    private HttpResponse<String> post(URI uri, String body) throws IOException, InterruptedException {
        return phone.send(
                HttpRequest.newBuilder(uri)
                        .header("Cookie", cookie)
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static void eventually(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(30)).until(condition);
    }
}
