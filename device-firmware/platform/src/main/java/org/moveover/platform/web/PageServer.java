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
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moveover.platform.Addresses;
import org.moveover.zone.BadInputException;
import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import tools.jackson.databind.JsonNode;

/**
 * Serves the files in the {@code page} folder beside a class, to this machine alone or behind a PIN. A browser only ever reads a value
 * that is ready, so no browser can hold up a device.
 */
public final class PageServer implements AutoCloseable {
    private static final Pattern FILE = Pattern.compile("/[a-z-]+\\.(html|css|js|svg)");

    /** Any other name is a foreign site that has pointed its own name at this machine. */
    private static final Pattern LOCAL_HOST = Pattern.compile("(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");
    private static final String POLICY = "default-src 'self'; img-src 'self' data:; frame-src http://127.0.0.1:*";
    private static final String UNLOCK = "POST /unlock";
    private static final int MAX_FEEDS = 32;
    private static final int MAX_BODY_BYTES = 4096;
    private static final int UNPROCESSABLE = 422;
    private static final Duration PASS_LIFE = Duration.ofDays(365);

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
    private final Optional<PinLock> lock;
    private final HttpServer server;

    /** For this machine alone. Port 0 is any that is free. */
    public PageServer(Class<?> owner, int port) {
        this(
                owner,
                new InetSocketAddress(InetAddress.getLoopbackAddress(), Addresses.requirePort(port)),
                Optional.empty());
    }

    /**
     * For any browser that can reach it. Files are open to all; feeds and commands answer 401 until the browser has
     * posted {@code {"pin"}} to {@code /unlock}. {@code /pass} says whether it has.
     */
    public PageServer(Class<?> owner, InetSocketAddress address, PinLock lock) {
        this(owner, address, Optional.of(lock));
        routes.put("GET /pass", (exchange, query) -> reply(exchange, HttpURLConnection.HTTP_NO_CONTENT));
        routes.put(
                UNLOCK,
                (exchange, query) -> obey(
                        exchange,
                        body -> exchange.getResponseHeaders()
                                .set(
                                        "Set-Cookie",
                                        passName() + lock.unlock(body.get("pin").text())
                                                + "; HttpOnly; SameSite=Strict; Max-Age=" + PASS_LIFE.toSeconds())));
    }

    private PageServer(Class<?> owner, InetSocketAddress address, Optional<PinLock> lock) {
        this.owner = owner;
        this.lock = lock;
        try {
            server = HttpServer.create(address, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "cannot serve pages on port " + address.getPort() + ": " + e.getMessage(), e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    public URI uri() {
        InetAddress bound = server.getAddress().getAddress();
        String host = bound.isAnyLocalAddress() ? "127.0.0.1" : bound.getHostAddress();
        return URI.create("http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + server.getAddress().getPort() + "/");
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

    /** Takes a POST of JSON. The message of a {@link BadInputException} goes back as text, with 422. */
    public void command(String path, Consumer<Field> command) {
        routes.put("POST " + path, (exchange, query) -> obey(exchange, command));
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
            if (!isOwnPage(exchange)) {
                reply(exchange, HttpURLConnection.HTTP_FORBIDDEN);
                return;
            }
            URI uri = exchange.getRequestURI();
            String request = exchange.getRequestMethod() + " " + uri.getPath();
            Route route = routes.get(request);
            if (route == null) {
                sendFile(exchange);
            } else if (request.equals(UNLOCK) || hasPass(exchange)) {
                route.answer(exchange, new Query(Objects.requireNonNullElse(uri.getQuery(), "")));
            } else {
                reply(exchange, HttpURLConnection.HTTP_UNAUTHORIZED);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Behind a PIN any name will do, since a browser gives the pass to no other name than the one that earned it. */
    private boolean isOwnPage(HttpExchange exchange) {
        String host = String.valueOf(exchange.getRequestHeaders().getFirst("Host"));
        String origin = exchange.getRequestHeaders().getFirst("Origin");
        return (lock.isPresent() || LOCAL_HOST.matcher(host).matches())
                && (origin == null || origin.equals("http://" + host));
    }

    private boolean hasPass(HttpExchange exchange) {
        String cookies = String.valueOf(exchange.getRequestHeaders().getFirst("Cookie"));
        return lock.isEmpty()
                || Arrays.stream(cookies.split(";\\s*", -1))
                        .filter(cookie -> cookie.startsWith(passName()))
                        .anyMatch(cookie ->
                                lock.get().admits(cookie.substring(passName().length())));
    }

    /** Cookies do not tell ports apart. */
    private String passName() {
        return "pass-" + server.getAddress().getPort() + "=";
    }

    private static void obey(HttpExchange exchange, Consumer<Field> command) throws IOException {
        try {
            command.accept(Json.parse(new String(exchange.getRequestBody().readNBytes(MAX_BODY_BYTES), UTF_8)));
            reply(exchange, HttpURLConnection.HTTP_NO_CONTENT);
        } catch (BadInputException e) {
            exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
            exchange.sendResponseHeaders(UNPROCESSABLE, 0);
            exchange.getResponseBody().write(String.valueOf(e.getMessage()).getBytes(UTF_8));
        }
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
