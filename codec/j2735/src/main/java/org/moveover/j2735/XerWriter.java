package org.moveover.j2735;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.moveover.j2735.asn1.Octets;

/** Writes a value as XML (X.693), on one line. */
final class XerWriter {
    /** XML cannot hold most control characters, so XER writes them as empty elements with these names. */
    static final List<String> CONTROLS = List.of(
            "nul soh stx etx eot enq ack bel bs ht lf vt ff cr so si dle dc1 dc2 dc3 dc4 nak syn etb can em sub esc is4 is3 is2 is1"
                    .split(" "));

    static final Map<String, Double> SPECIAL_REALS = Map.of(
            "PLUS-INFINITY",
            Double.POSITIVE_INFINITY,
            "MINUS-INFINITY",
            Double.NEGATIVE_INFINITY,
            "NOT-A-NUMBER",
            Double.NaN);

    private final StringBuilder xml = new StringBuilder();

    private XerWriter() {}

    static String write(AsnType type, Object value) {
        var writer = new XerWriter();
        writer.element(((AsnType.Sequence) type).name(), () -> writer.value(type, value));
        return writer.xml.toString();
    }

    /** Whether items of this type are elements already, and so stand in a list without one around each. */
    static boolean standsBare(AsnType item) {
        return item instanceof AsnType.Choice || item instanceof AsnType.Enumerated || item instanceof AsnType.Bool;
    }

    private void value(AsnType type, Object value) {
        switch (type) {
            case AsnType.Bool bool -> empty(value.toString());
            case AsnType.Int integer -> xml.append(value);
            case AsnType.Real real -> real((Double) value);
            case AsnType.Text text -> text((String) value);
            case AsnType.Oid oid -> text((String) value);
            case AsnType.OctetString octets -> xml.append(((Octets) value).toHex());
            case AsnType.Bits bits ->
                IntStream.range(0, bits.length(value)).forEach(i -> xml.append(bits.bits(value) << i >>> 63));
            case AsnType.Enumerated enumerated -> empty(enumerated.nameOf(value));
            case AsnType.Wrapper wrapper ->
                value(wrapper.content(), wrapper.unwrap().apply(value));
            case AsnType.Sequence sequence -> Member.of(sequence, value).forEach(this::member);
            case AsnType.Choice choice -> member(Member.of(choice, value));
            case AsnType.ListOf list -> ((List<?>) value).forEach(item -> item(list, item));
            case AsnType.Open open -> throw new IllegalStateException("its sequence resolves an open type");
        }
    }

    private void member(Member member) {
        Runnable content = () -> value(member.type(), member.value());
        element(member.name(), () -> member.caseName().ifPresentOrElse(name -> element(name, content), content));
    }

    private void item(AsnType.ListOf list, Object item) {
        if (standsBare(list.item())) {
            value(list.item(), item);
        } else {
            element(list.itemName(), () -> value(list.item(), item));
        }
    }

    private void real(double value) {
        SPECIAL_REALS.entrySet().stream()
                .filter(special -> special.getValue().equals(value))
                .findFirst()
                .ifPresentOrElse(special -> empty(special.getKey()), () -> xml.append(value));
    }

    private void text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            switch (character) {
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '&' -> xml.append("&amp;");
                case '\t', '\n', '\r' ->
                    xml.append("&#").append((int) character).append(';');
                default -> xml.append(character < CONTROLS.size() ? "<" + CONTROLS.get(character) + "/>" : character);
            }
        }
    }

    private void element(String name, Runnable content) {
        xml.append('<').append(name).append('>');
        content.run();
        xml.append("</").append(name).append('>');
    }

    private void empty(String name) {
        xml.append('<').append(name).append("/>");
    }
}
