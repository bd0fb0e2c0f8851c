package org.moveover.zone.link;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.moveover.zone.json.Field;
import org.moveover.zone.json.Json;
import tools.jackson.databind.node.ObjectNode;

/** The format number. It rises only for a change that an older reader would misread; new fields do not raise it. */
public final class Format {
    private static final int CURRENT = 1;

    private Format() {}

    public static ObjectNode newDocument() {
        return Json.object().put("format", CURRENT);
    }

    public static Field open(String text) {
        Field document = Json.parse(text);
        Field format = document.get("format");
        format.require(format.isNumber() && format.integer() == CURRENT, CURRENT + ", which this release reads");
        return document;
    }

    public static Field open(byte[] payload) {
        return open(new String(payload, UTF_8));
    }

    public static byte[] payload(ObjectNode document) {
        return Json.write(document).getBytes(UTF_8);
    }
}
