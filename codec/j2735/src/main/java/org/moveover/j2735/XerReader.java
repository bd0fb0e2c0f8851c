package org.moveover.j2735;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads a value from XML (X.693). The elements around a list's items may have any name, since dialects differ there. */
final class XerReader extends TextReader<XmlElement> {
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final AsnType.Enumerated TRUTH =
            new AsnType.Enumerated(List.of(true, false), List.of("true", "false"), false);

    private XerReader() {}

    static Object read(AsnType type, String text) {
        requireReasonable(text);
        XmlElement root = XmlElement.parse(text);
        String name = ((AsnType.Sequence) type).name();
        if (!root.name().equals(name)) {
            throw new J2735Exception("the outermost element is " + AsnType.quoted(root.name()) + ", not " + name);
        }
        return new XerReader().value(type, root);
    }

    @Override
    Object value(AsnType type, XmlElement element) {
        return switch (type) {
            case AsnType.Bool bool -> value(TRUTH, element);
            case AsnType.Int integer -> integer.box(whole(element.onlyText()));
            case AsnType.Real real -> real(element);
            case AsnType.Text text -> text(element);
            case AsnType.Oid oid -> element.onlyText();
            case AsnType.OctetString octets -> hex(digits(element));
            case AsnType.Bits bits -> bits(bits, digits(element));
            case AsnType.Enumerated enumerated ->
                enumerated.valueOf(
                        element.children().isEmpty()
                                ? element.onlyText()
                                : element.onlyElement().name());
            case AsnType.Wrapper wrapper -> wrapper.wrap().apply(value(wrapper.content(), element));
            case AsnType.Sequence sequence -> sequence(sequence, members(element));
            case AsnType.Choice choice -> choice(choice, members(element));
            case AsnType.ListOf list -> list(list, items(list, element));
            case AsnType.Open open -> throw new IllegalStateException("its sequence resolves an open type");
        };
    }

    @Override
    Object open(AsnType.Open open, int id, XmlElement element) {
        List<AsnType.Case> cases = open.casesOf(id);
        if (element.children().isEmpty() || cases.isEmpty()) {
            return value(open.otherwise(), element);
        }
        XmlElement content = element.onlyElement();
        return cases.stream()
                .filter(known -> known.name().equals(content.name()))
                .map(known -> value(known.type(), content))
                .findFirst()
                .orElseThrow(() -> AsnType.notOneOf(
                        content.name(), cases.stream().map(AsnType.Case::name).toList()));
    }

    private static Map<String, XmlElement> members(XmlElement element) {
        var members = new LinkedHashMap<String, XmlElement>();
        for (XmlElement child : element.elements()) {
            if (members.put(child.name(), child) != null) {
                throw new J2735Exception(AsnType.quoted(child.name()) + " is given twice");
            }
        }
        return members;
    }

    private static List<XmlElement> items(AsnType.ListOf list, XmlElement element) {
        return XerWriter.standsBare(list.item())
                ? element.elements().stream()
                        .map(item -> new XmlElement("", "", List.of(item), 0))
                        .toList()
                : element.elements();
    }

    private static String text(XmlElement element) {
        var text = new StringBuilder();
        int copied = 0;
        for (XmlElement control : element.children()) {
            int character = XerWriter.CONTROLS.indexOf(control.name());
            if (character < 0) {
                throw new J2735Exception(AsnType.quoted(control.name()) + " is not a control character");
            }
            text.append(element.text(), copied, control.offset()).append((char) character);
            copied = control.offset();
        }
        return text.append(element.text().substring(copied)).toString();
    }

    private static double real(XmlElement element) {
        if (element.children().isEmpty()) {
            return element.onlyText().equals("-0.0") ? -0.0 : Reals.decimal(element.onlyText());
        }
        Double special = XerWriter.SPECIAL_REALS.get(element.onlyElement().name());
        if (special == null) {
            throw new J2735Exception("is not a real number");
        }
        return special;
    }

    private static Object bits(AsnType.Bits type, String digits) {
        if (!digits.chars().allMatch(digit -> digit == '0' || digit == '1')) {
            throw new J2735Exception(AsnType.quoted(digits) + " is not binary digits");
        }
        long bits = 0;
        for (int i = 0; i < Math.min(digits.length(), Long.SIZE); i++) {
            bits |= digits.charAt(i) == '1' ? Long.MIN_VALUE >>> i : 0;
        }
        return type.create(bits, digits.length());
    }

    private static long whole(String text) {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw new J2735Exception(AsnType.quoted(text) + " is not a whole number");
        }
    }

    private static String digits(XmlElement element) {
        return SPACE.matcher(element.onlyText()).replaceAll("");
    }
}
