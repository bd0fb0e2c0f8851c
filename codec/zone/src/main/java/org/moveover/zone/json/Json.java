package org.moveover.zone.json;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import org.moveover.zone.BadInputException;
import org.moveover.zone.geo.Position;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** How every MoveOver format parses JSON and spells its values. */
public final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    /** About a millimetre. */
    private static final int DEGREE_DECIMALS = 8;

    private Json() {}

    public static Field parse(String text) {
        try {
            JsonNode root = MAPPER.readTree(text.startsWith("\uFEFF") ? text.substring(1) : text);
            if (root.isMissingNode()) {
                throw new BadInputException("not JSON: it is empty");
            }
            return new Field("", root);
        } catch (JacksonException e) {
            TokenStreamLocation at = e.getLocation();
            String place = at == null || at.getLineNr() < 1
                    ? ""
                    : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new BadInputException(
                    "not JSON" + place + ": "
                            + e.getOriginalMessage().replaceAll("\\s*\\((start marker|bound as|for ).*", ""),
                    e);
        }
    }

    public static String write(JsonNode value) {
        return MAPPER.writeValueAsString(value);
    }

    public static String writeIndented(JsonNode value) {
        return MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value);
    }

    /** The same JSON text, laid out for a person to read. */
    public static String indented(String json) {
        return writeIndented(MAPPER.readTree(json));
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    /** {@code URBAN_LOW_SPEED} is {@code urban-low-speed}. */
    public static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A number with no more decimals than it needs, and at most that many. */
    public static BigDecimal rounded(double value, int decimals) {
        BigDecimal rounded = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0, RoundingMode.UNNECESSARY) : rounded;
    }

    public static ArrayNode coordinates(Position position) {
        return array().add(rounded(position.lon(), DEGREE_DECIMALS)).add(rounded(position.lat(), DEGREE_DECIMALS));
    }

    public static ArrayNode coordinates(Iterable<Position> positions) {
        ArrayNode coordinates = array();
        positions.forEach(position -> coordinates.add(coordinates(position)));
        return coordinates;
    }
}
