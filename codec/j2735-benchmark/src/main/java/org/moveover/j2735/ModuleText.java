package org.moveover.j2735;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/**
 * Our declarations of the BSM, TIM and MAP as an ASN.1 module, for asn1c to compile. The text amounts to a part of
 * SAE's module, so it must stay in the build folder. This class shares the library's package to reach its schema.
 */
@NullMarked
final class ModuleText {
    private static final Set<String> MESSAGES = Set.of("BasicSafetyMessage", "TravelerInformation", "MapData");

    private final Map<AsnType.Sequence, String> names = new LinkedHashMap<>();
    private final List<String> definitions = new ArrayList<>();

    private ModuleText() {}

    static String export() {
        var module = new ModuleText();
        module.define((AsnType.Sequence) J2735Schema.MessageFrame);
        return module.definitions.stream()
                .collect(joining("\n", "Scratch DEFINITIONS AUTOMATIC TAGS ::= BEGIN\n", "\nEND\n"));
    }

    private String text(AsnType type) {
        return switch (type) {
            case AsnType.Bool bool -> "BOOLEAN";
            case AsnType.Int integer -> "INTEGER " + text(integer.range());
            case AsnType.Real real -> "REAL";
            case AsnType.Text text -> "IA5String " + size(text.length());
            case AsnType.Oid oid -> oid.relative() ? "RELATIVE-OID" : "OBJECT IDENTIFIER";
            case AsnType.OctetString octets -> "OCTET STRING " + size(octets.length());
            case AsnType.Bits bits ->
                "BIT STRING " + size(new AsnType.Bounds(bits.size(), bits.size(), bits.extensible()));
            case AsnType.Enumerated values -> "ENUMERATED " + members(values.names().stream(), values.extensible());
            case AsnType.ListOf list -> "SEQUENCE " + size(list.size()) + " OF " + named(list.item());
            case AsnType.Wrapper wrapper -> text(wrapper.content());
            case AsnType.Sequence sequence -> define(sequence);
            case AsnType.Choice choice ->
                "CHOICE "
                        + members(
                                choice.alternatives().stream().map(it -> it.name() + " " + text(it.type())),
                                choice.unknown() != null);
            case AsnType.Open open -> {
                open.cases().stream()
                        .filter(known -> MESSAGES.contains(known.name())
                                || known.name().endsWith("VehicleExtensions")
                                || known.name().equals("VehicleSafetyExtensions"))
                        .forEach(known -> define((AsnType.Sequence) known.type()));
                yield "OCTET STRING";
            }
        };
    }

    private String named(AsnType item) {
        String text = text(item);
        String name = "Item" + definitions.size();
        return item instanceof AsnType.Sequence ? text : add(name, text);
    }

    private String define(AsnType.Sequence sequence) {
        String known = names.get(sequence);
        if (known != null) {
            return known;
        }
        boolean taken = names.containsValue(sequence.name()) || sequence.name().equals("SEQUENCE");
        String name = taken ? "Type" + names.size() : sequence.name();
        names.put(sequence, name);
        var members = new ArrayList<String>();
        sequence.fields()
                .forEach(it -> members.add(it.name() + " " + text(it.type()) + (it.optional() ? " OPTIONAL" : "")));
        if (sequence.extensible()) {
            members.add(sequence.rootCount(), "...");
        }
        return add(name, "SEQUENCE " + members(members.stream(), false));
    }

    private String add(String name, String text) {
        definitions.add(name + " ::= " + text);
        return name;
    }

    private static String members(Stream<String> members, boolean extensible) {
        return members.collect(joining(", ", "{ ", extensible ? ", ... }" : " }"));
    }

    private static String size(AsnType.Bounds bounds) {
        return "(SIZE " + text(bounds) + ")";
    }

    private static String text(AsnType.Bounds bounds) {
        return "(" + bounds.min() + ".." + bounds.max() + (bounds.extensible() ? ", ...)" : ")");
    }
}
