package org.moveover.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.moveover.zone.Declaration;
import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import org.moveover.zone.json.ZoneJson;
import org.moveover.zone.link.DeviceRole;
import org.moveover.zone.link.Enrolment;
import tools.jackson.databind.node.ArrayNode;

/** The routes of the portal that the simulator uses, with one zone a page. It has no broker. */
final class StandInPortal implements AutoCloseable {
    static final String TOKEN = "token";

    /** Names by id. */
    final Map<String, String> devices = new ConcurrentHashMap<>();

    volatile List<Declaration> zones = List.of();

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Socket deadBroker = new Socket();

    StandInPortal() throws IOException {
        deadBroker.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
        server.createContext("/api/v1/", exchange -> {
            try (exchange) {
                boolean known =
                        ("Bearer " + TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"));
                byte[] body = (known ? answer(exchange) : "{}").getBytes(UTF_8);
                exchange.sendResponseHeaders(known ? 200 : 401, body.length);
                exchange.getResponseBody().write(body);
            }
        });
        server.start();
    }

    URI uri() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    @Override
    public void close() throws IOException {
        server.stop(0);
        deadBroker.close();
    }

    private String answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        if (path.endsWith("/zones")) {
            return page(exchange);
        }
        if (exchange.getRequestMethod().equals("POST")) {
            Field device = Json.parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            String id = UUID.randomUUID().toString();
            devices.put(id, device.get("name").text());
            String broker = "tcp://127.0.0.1:" + deadBroker.getLocalPort();
            return new Enrolment(
                            id, devices.get(id), device.get("role").oneOf(DeviceRole.class), null, broker, "secret")
                    .toJson();
        }
        if (exchange.getRequestMethod().equals("DELETE")) {
            devices.remove(path.substring(path.lastIndexOf('/') + 1));
        }
        ArrayNode list = Json.array();
        devices.forEach((id, name) -> list.addObject().put("id", id).put("name", name));
        return list.toString();
    }

    private String page(HttpExchange exchange) {
        List<Declaration> all = zones;
        int page = Integer.parseInt("0" + exchange.getRequestURI().getQuery().replaceAll("\\D", ""));
        if (page + 1 < all.size()) {
            exchange.getResponseHeaders().set("Link", "</api/v1/zones?page=" + (page + 1) + ">; rel=\"next\"");
        }
        return "{\"features\": [" + (page < all.size() ? ZoneJson.write(all.get(page), Instant.now()) : "") + "]}";
    }
}
