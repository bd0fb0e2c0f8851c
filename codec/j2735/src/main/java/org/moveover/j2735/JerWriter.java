package org.moveover.j2735;

import java.io.StringWriter;
import java.util.HexFormat;
import java.util.List;
import org.moveover.j2735.asn1.Octets;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;

/** Writes a value as JSON (X.697). */
final class JerWriter {
    private final JsonGenerator json;

    private JerWriter(JsonGenerator json) {
        this.json = json;
    }

    static String write(AsnType type, Object value) {
        var text = new StringWriter();
        try (JsonGenerator json = JerReader.JSON.createGenerator(ObjectWriteContext.empty(), text)) {
            new JerWriter(json).value(type, value);
        }
        return text.toString();
    }

    private void value(AsnType type, Object value) {
        switch (type) {
            case AsnType.Bool bool -> json.writeBoolean((Boolean) value);
            case AsnType.Int integer -> json.writeNumber(((Number) value).longValue());
            case AsnType.Real real -> real((Double) value);
            case AsnType.Text text -> json.writeString((String) value);
            case AsnType.Oid oid -> json.writeString((String) value);
            case AsnType.OctetString octets -> json.writeString(((Octets) value).toHex());
            case AsnType.Bits bits -> bits(bits, value);
            case AsnType.Enumerated enumerated -> json.writeString(enumerated.nameOf(value));
            case AsnType.Wrapper wrapper ->
                value(wrapper.content(), wrapper.unwrap().apply(value));
            case AsnType.Sequence sequence -> object(Member.of(sequence, value));
            case AsnType.Choice choice -> object(List.of(Member.of(choice, value)));
            case AsnType.ListOf list -> {
                json.writeStartArray();
                ((List<?>) value).forEach(item -> value(list.item(), item));
                json.writeEndArray();
            }
            case AsnType.Open open -> throw new IllegalStateException("its sequence resolves an open type");
        }
    }

    private void object(List<Member> members) {
        json.writeStartObject();
        for (Member member : members) {
            json.writeName(member.name());
            value(member.type(), member.value());
        }
        json.writeEndObject();
    }

    private void real(double value) {
        JerReader.SPECIAL_REALS.entrySet().stream()
                .filter(special -> special.getValue().equals(value))
                .findFirst()
                .ifPresentOrElse(special -> json.writeString(special.getKey()), () -> json.writeNumber(value));
    }

    private void bits(AsnType.Bits type, Object value) {
        int length = type.length(value);
        String hex =
                HexFormat.of().withUpperCase().toHexDigits(type.bits(value)).substring(0, (length + 7) / 8 * 2);
        if (type.extensible()) {
            json.writeStartObject()
                    .writeStringProperty("value", hex)
                    .writeNumberProperty("length", length)
                    .writeEndObject();
        } else {
            json.writeString(hex);
        }
    }
}
