package org.moveover.j2735.itis;

import java.util.Arrays;
import java.util.List;
import org.moveover.j2735.asn1.Alternative;
import org.moveover.j2735.asn1.Choice;
import org.moveover.j2735.element.ItisCode;

/** One word or phrase of a sign: an ITIS code, or free text. The list that holds it limits the text's length. */
@Choice(wrappedIn = "item")
public sealed interface ItisItem {
    static List<ItisItem> codes(int... codes) {
        return Arrays.stream(codes).<ItisItem>mapToObj(Code::new).toList();
    }

    @Alternative("itis")
    record Code(@ItisCode int code) implements ItisItem {}

    record Text(String text) implements ItisItem {}
}
