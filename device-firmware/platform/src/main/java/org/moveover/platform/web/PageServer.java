package org.moveover.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moveover.platform.Addresses;
import tools.jackson.databind.JsonNode;

/**
 * Serves the files in the {@code page} folder beside a class, to this machine alone. A browser only ever reads a value
 * that is ready, so no browser can hold up a device.
 */
public final class PageServer implements AutoCloseable {
    private static final Pattern FILE = Pattern.compile("/[a-z-]+\\.(html|css|js|svg)");

    /** Any other name is a foreign site that has pointed its own name at this machine. */
    private static final Pattern LOCAL_HOST = Pattern.compile("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
    private static final String POLICY = "default-src 'self'; img-src 'self' data:; frame-src http://127.0.0.1:*";
    private static final int MAX_FEEDS = 32;

    /** An unchanged value is sent again this often, so that a page can tell a quiet device from a dead one. */
    private static final Duration HEARTBEAT = Duration.ofMillis(500);

    /** The parameters after the question mark. */
    public record Query(String text) {
        /** Empty if it is absent. */
        public String get(String name) {
            return Arrays.stream(text.split("&", -1))
                    .filter(pair -> pair.startsWith(name + "="))
                    .map(pair -> pair.substring(name.length() + 1))
                    .findFirst()
                    .orElse("");
        }
    }

    private interface Route {
        void answer(HttpExchange exchange, Query query) throws IOException, InterruptedException;
    }

    private final Map<String, Route> routes = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor();
    private final Semaphore feeds = new Semaphore(MAX_FEEDS);
    private final Class<?> owner;
    private final HttpServer server;

    /** Port 0 is any that is free. */
    public PageServer(Class<?> owner, int port) {
        this.owner = owner;
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getLoopbackAddress(), Addresses.requirePort(port)), 0);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot serve pages on port " + port + ": " + e.getMessage(), e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    public URI uri() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    /** Looks at a value at that interval, and sends it as an event whenever it has changed. */
    public <T> void feed(String path, Duration interval, Function<Query, T> value, Function<T, JsonNode> toJson) {
        routes.put("GET " + path, (exchange, query) -> {
            if (!feeds.tryAcquire()) {
                reply(exchange, HttpURLConnection.HTTP_UNAVAILABLE);
                return;
            }
            try {
                stream(exchange, interval, () -> value.apply(query), toJson);
            } finally {
                feeds.release();
            }
        });
    }

    /** Takes a POST. The action says whether what the query names exists. */
    public void action(String path, Predicate<Query> action) {
        routes.put(
                "POST " + path,
                (exchange, query) -> reply(
                        exchange,
                        action.test(query) ? HttpURLConnection.HTTP_NO_CONTENT : HttpURLConnection.HTTP_NOT_FOUND));
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
            exchange.getResponseHeaders().set("Content-Security-Policy", POLICY);
            if (!isLocal(exchange)) {
                reply(exchange, HttpURLConnection.HTTP_FORBIDDEN);
                return;
            }
            URI uri = exchange.getRequestURI();
            routes.getOrDefault(exchange.getRequestMethod() + " " + uri.getPath(), (same, query) -> sendFile(same))
                    .answer(exchange, new Query(Objects.requireNonNullElse(uri.getQuery(), "")));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean isLocal(HttpExchange exchange) {
        String host = String.valueOf(exchange.getRequestHeaders().getFirst("Host"));
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        return LOCAL_HOST.matcher(host).matches() && (origin == null || origin.equals("http://" + host));
    }

    private void sendFile(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
        boolean wanted = file.matches() && exchange.getRequestMethod().equals("GET");
        try (InputStream content = wanted ? owner.getResourceAsStream("page" + file.group()) : null) {
            if (content == null) {
                reply(exchange, HttpURLConnection.HTTP_NOT_FOUND);
            } else {
                content.transferTo(open(exchange, TYPES.get(file.group(1)) + "; charset=utf-8"));
            }
        }
    }

    private static <T> void stream(
            HttpExchange exchange, Duration interval, Supplier<T> value, Function<T, JsonNode> toJson)
            throws IOException, InterruptedException {
        OutputStream events = open(exchange, "text/event-stream");
        events.write("retry: 500\n".getBytes(UTF_8));
        T sent = null;
        for (Duration quiet = Duration.ZERO; ; quiet = quiet.plus(interval)) {
            T current = value.get();
            if (!current.equals(sent) || quiet.compareTo(HEARTBEAT) >= 0) {
                events.write(("data: " + toJson.apply(current) + "\n\n").getBytes(UTF_8));
                events.flush();
                sent = current;
                quiet = Duration.ZERO;
            }
            Thread.sleep(interval);
        }
    }

    private static OutputStream open(HttpExchange exchange, String type) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(HttpURLConnection.HTTP_OK, 0);
        return exchange.getResponseBody();
    }

    private static void reply(HttpExchange exchange, int status) throws IOException {
        exchange.sendResponseHeaders(status, -1);
    }
}
