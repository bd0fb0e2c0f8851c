package org.moveover.portal;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.moveover.portal.access.Actor;
import org.moveover.portal.access.Role;
import org.moveover.portal.roads.Roads;
import org.moveover.zone.json.Json;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A whole portal in this process, with a clock that moves only when told to and a stand-in for Overpass. */
public final class TestPortal {
    public static final Actor ADMINISTRATOR = new Actor("an-administrator", Role.ADMINISTRATOR);
    public static final Actor COMMANDER = new Actor("a-commander", Role.COMMANDER);

    private final AtomicReference<Instant> now = new AtomicReference<>(Instant.parse("2026-05-04T14:00:00Z"));
    private final AtomicReference<HttpHandler> overpass = new AtomicReference<>();
    private final HttpClient http = HttpClient.newHttpClient();
    private final Path folder;
    private final Portal portal;
    private final String token;

    /** An HTTP answer. */
    public record Answer(HttpResponse<String> response) {
        public int status() {
            return response.statusCode();
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(response.body());
        }

        public String text(String pointer) {
            return json().at(pointer).asString();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }
    }

    TestPortal(String settings) {
        try {
            InetAddress loopback = InetAddress.getLoopbackAddress();
            HttpServer standIn = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
            standIn.createContext("/", exchange -> overpass.get().handle(exchange));
            standIn.start();
            folder = Files.createTempDirectory(Path.of("target"), "portal");
            Files.writeString(
                    folder.resolve(SettingsFile.NAME),
                    settings + "moveover.roads.overpass-url=http://127.0.0.1:"
                            + standIn.getAddress().getPort() + "/\n");
            portal = Portal.start(new Portal.Options(folder, loopback, 0, 0, Optional.empty()), new ToldClock());
            token = Json.parse(Files.readString(portal.firstAccess()))
                    .get("token")
                    .text();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public <T> T service(Class<T> type) {
        return portal.services().getBean(type);
    }

    RequestMappingHandlerMapping routes() {
        return portal.services().getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
    }

    public Path firstAccess() {
        return portal.firstAccess();
    }

    public Instant now() {
        return now.get();
    }

    public void pass(Duration time) {
        now.updateAndGet(before -> before.plus(time));
    }

    public void letOverpassAnswer(HttpHandler handler) {
        overpass.set(handler);
    }

    public TestMap load(TestMap map) {
        service(Roads.class).loadOnce(ADMINISTRATOR, file(map.xml()), share -> {});
        return map;
    }

    public Path file(String text) {
        try {
            return Files.writeString(Files.createTempFile(folder, "map", ".osm"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Answer send(String method, String path, Object body) {
        return sendAs(token, method, path, body);
    }

    /** An empty token sends no header. */
    public Answer sendAs(String key, String method, String path, Object body) {
        URI target = portal.url().resolve(path);
        var request =
                HttpRequest.newBuilder(target).method(method, HttpRequest.BodyPublishers.ofString(body.toString()));
        // What careless clients send: curl's default type, and an Accept that leaves JSON out.
        request.header("Content-Type", "application/x-www-form-urlencoded")
                .header("Accept", path.contains("/api/") ? "text/plain" : "*/*");
        if (!key.isEmpty()) {
            request.header("Authorization", "Bearer " + key);
        }
        try {
            return new Answer(http.send(request.build(), HttpResponse.BodyHandlers.ofString()));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private final class ToldClock extends Clock {
        @Override
        public Instant instant() {
            return now();
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            throw new UnsupportedOperationException();
        }
    }
}
