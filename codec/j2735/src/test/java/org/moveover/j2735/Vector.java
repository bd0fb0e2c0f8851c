package org.moveover.j2735;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One line of the shared test vectors: bytes that other programs wrote, with the value that they stand for. */
public record Vector(JsonNode line) {
    public static final JsonMapper JSON = new JsonMapper();

    /** The real and the generated vectors. The calling test is skipped where they are absent. */
    public static List<Vector> all() {
        return Stream.concat(read("real").stream(), read("generated").stream()).toList();
    }

    public static List<Vector> read(String name) {
        return sharedLines("j2735/vectors/" + name + ".jsonl").stream()
                .map(line -> new Vector(JSON.readTree(line)))
                .toList();
    }

    public static List<String> sharedLines(String name) {
        Path file = Path.of(System.getProperty("moveover.shared", "absent"), name);
        assumeTrue(Files.exists(file), "needs " + file);
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String id() {
        return text("id");
    }

    public boolean has(String field) {
        return line.has(field);
    }

    public String text(String field) {
        return line.get(field).asString();
    }

    public byte[] bytes(String field) {
        return HexFormat.of().parseHex(text(field));
    }

    public JsonNode jer() {
        return line.get("jer");
    }
}
