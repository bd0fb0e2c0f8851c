package org.moveover.simulator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moveover.zone.Declaration;
import org.moveover.zone.geo.Position;
import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import org.moveover.zone.json.ZoneJson;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.Enrolment;
import tools.jackson.databind.node.ObjectNode;

/** The calls to the portal's HTTP API. Each throws an {@link UncheckedIOException} if it is not answered well. */
final class PortalClient implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final Pattern NEXT_PAGE = Pattern.compile("<([^>]+)>\\s*;\\s*rel=\"?next");
    private static final int MAX_PAGES = 10;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TIMEOUT)
            .build();
    private final URI portal;
    private final String token;
    private final boolean drills;

    /** It sees either drills and their devices, or all that is no drill. */
    PortalClient(URI portal, String token, boolean drills) {
        this.drills = drills;
        this.portal = portal;
        this.token = token;
    }

    List<Declaration> activeZones() {
        var zones = new ArrayList<Declaration>();
        Optional<String> page = Optional.of("/api/v1/zones?status=active" + (drills ? "&drill=true" : ""));
        for (int i = 0; i < MAX_PAGES && page.isPresent(); i++) {
            HttpResponse<String> response = call(request(page.get()).GET());
            zones.addAll(Json.parse(response.body()).get("features").list(ZoneJson::readDeclaration));
            page = response.headers()
                    .firstValue("Link")
                    .map(NEXT_PAGE::matcher)
                    .filter(Matcher::find)
                    .map(link -> URI.create(link.group(1)))
                    .map(next -> "/api/v1/zones?" + next.getRawQuery());
        }
        return zones;
    }

    Enrolment enrol(String name, DeviceRole role, Position position) {
        ObjectNode device =
                Json.object().put("name", name).put("role", Json.word(role)).put("drill", drills);
        device.set("position", Json.coordinates(position));
        return Enrolment.parse(call(request("/api/v1/devices")
                        .header("Content-Type", "application/json")
                        .POST(BodyPublishers.ofString(Json.write(device))))
                .body());
    }

    /** The ids of the devices whose names begin so. */
    List<String> devicesNamed(String prefix) {
        return Json.parse(call(request("/api/v1/devices").GET()).body()).list(device -> device).stream()
                .filter(device -> device.get("drill").optional(Field::flag).orElse(false) == drills)
                .filter(device -> device.get("name").text().startsWith(prefix))
                .map(device -> device.get("id").text())
                .toList();
    }

    void revoke(String deviceId) {
        call(request("/api/v1/devices/" + deviceId).DELETE());
    }

    @Override
    public void close() {
        http.shutdownNow();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(portal.resolve(path)).timeout(TIMEOUT).header("Authorization", "Bearer " + token);
    }

    private HttpResponse<String> call(HttpRequest.Builder builder) {
        HttpRequest request = builder.build();
        try {
            HttpResponse<String> response = http.send(request, BodyHandlers.ofString());
            if (response.statusCode() >= HttpURLConnection.HTTP_MULT_CHOICE) {
                throw new IOException("the portal answers " + response.statusCode() + " " + response.body());
            }
            return response;
        } catch (IOException e) {
            throw new UncheckedIOException(request.method() + " " + request.uri() + " failed: " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new UncheckedIOException(new IOException("interrupted", e));
        }
    }
}
