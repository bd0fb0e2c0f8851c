package org.moveover.j2735;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.moveover.j2735.camp.RoadsideSafetyMessage;
import tools.jackson.databind.JsonNode;

/** Holds our declarations against tables of the wire layout that were drawn from other people's programs. */
class LayoutTest {
    private static final AsnType.Open MESSAGES =
            (AsnType.Open) ((AsnType.Sequence) Schema.FRAME).fields().get(1).type();

    private final List<String> differences = new ArrayList<>();
    private JsonNode types;
    private int compared;

    @Test
    void everyPublishedMessageIsDeclaredAsTheTableHasIt() {
        JsonNode table = table("j2735");

        for (var message : table.get("messageIds").properties()) {
            AsnType.Case ours =
                    MESSAGES.casesOf(Integer.parseInt(message.getKey())).getFirst();
            compare(ours.name(), ours.type(), types.get(message.getValue().asString()));
        }

        assertThat(differences).isEmpty();
        assertThat(compared).isGreaterThan(2000);
    }

    @Test
    void draftRsmIsDeclaredAsTheTableHasIt() {
        table("camp-rsm");
        AsnType.Case ours = MESSAGES.casesOf(RoadsideSafetyMessage.ID).getLast();

        compare(ours.name(), ours.type(), types.get(ours.name()));

        assertThat(differences).isEmpty();
        assertThat(compared).isGreaterThan(1000);
    }

    private JsonNode table(String name) {
        JsonNode table = Vector.JSON.readTree(String.join("\n", Vector.sharedLines("j2735/layout/" + name + ".json")));
        types = table.get("types");
        return table;
    }

    private void compare(String path, AsnType ours, JsonNode theirs) {
        if (theirs.has("ref")) {
            compare(path, ours, types.get(theirs.get("ref").asString()));
        } else if (ours instanceof AsnType.Wrapper wrapper) {
            compare(path, wrapper.content(), theirs);
        } else if (!outline(ours).equals(outline(theirs))) {
            differences.add(path + " is " + outline(ours) + ", not " + outline(theirs));
        } else {
            compared++;
            compareParts(path, ours, theirs);
        }
    }

    private void compareParts(String path, AsnType ours, JsonNode theirs) {
        switch (ours) {
            case AsnType.Sequence sequence ->
                sequence.fields().forEach(it -> compare(path + "." + it.name(), it.type(), member(theirs, it.name())));
            case AsnType.Choice choice ->
                choice.alternatives()
                        .forEach(it -> compare(path + "." + it.name(), it.type(), member(theirs, it.name())));
            case AsnType.Open open ->
                open.cases().forEach(it -> {
                    JsonNode known = theirs.get("cases").get(String.valueOf(it.id()));
                    compare(path + "." + it.name(), it.type(), known.isString() ? types.get(known.asString()) : known);
                });
            case AsnType.ListOf list -> compare(path + "[]", list.item(), theirs.get("item"));
            default -> {}
        }
    }

    private static String outline(AsnType type) {
        return switch (type) {
            case AsnType.Bool bool -> "boolean";
            case AsnType.Real real -> "real";
            case AsnType.Oid oid -> oid.relative() ? "relativeOid" : "objectIdentifier";
            case AsnType.Int integer -> "integer " + integer.range();
            case AsnType.Text text -> "ia5String " + text.length();
            case AsnType.OctetString octets -> "octetString " + octets.length();
            case AsnType.Bits bits -> "bitString " + new AsnType.Bounds(bits.size(), bits.size(), bits.extensible());
            case AsnType.ListOf list -> "sequenceOf " + list.size();
            case AsnType.Enumerated enumerated -> "enumerated " + enumerated.names() + enumerated.extensible();
            case AsnType.Choice choice ->
                "choice "
                        + choice.alternatives().stream()
                                .map(AsnType.Alternative::name)
                                .toList() + (choice.unknown() != null);
            case AsnType.Sequence sequence ->
                "sequence "
                        + sequence.fields().stream()
                                .map(it -> it.name() + (it.optional() ? "?" : ""))
                                .toList() + sequence.extensible() + sequence.rootCount();
            case AsnType.Open open ->
                "open " + open.cases().stream().map(AsnType.Case::id).toList();
            case AsnType.Wrapper wrapper -> outline(wrapper.content());
        };
    }

    private static String outline(JsonNode type) {
        String kind = type.get("kind").asString();
        boolean extensible = type.path("extensible").asBoolean(false);
        List<String> names = members(type)
                .map(it -> it.get("name").asString()
                        + (it.path("optional").asBoolean(false) || it.has("default") ? "?" : ""))
                .toList();
        return switch (kind) {
            case "integer" -> kind + " " + bounds(type);
            case "ia5String", "octetString", "bitString", "sequenceOf" -> kind + " " + bounds(type.get("size"));
            case "enumerated", "choice" -> kind + " " + names + extensible;
            case "sequence" ->
                kind + " " + names + extensible + type.get("fields").size();
            case "open" -> kind + " " + type.path("cases").propertyNames();
            default -> kind;
        };
    }

    private static AsnType.Bounds bounds(JsonNode bounds) {
        return new AsnType.Bounds(
                bounds.get("min").asLong(),
                bounds.get("max").asLong(),
                bounds.path("extensible").asBoolean(false));
    }

    private static JsonNode member(JsonNode type, String name) {
        return members(type)
                .filter(it -> it.get("name").asString().equals(name))
                .findFirst()
                .orElseThrow()
                .get("type");
    }

    private static Stream<JsonNode> members(JsonNode type) {
        return Stream.of("fields", "values", "additions")
                .flatMap(key -> type.path(key).valueStream());
    }
}
