package org.moveover.j2735;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.beanit.asn1bean.ber.types.BerInteger;
import com.beanit.asn1bean.ber.types.BerOctetString;
import com.beanit.asn1bean.ber.types.string.BerIA5String;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.moveover.j2735.asn1.Octets;
import org.moveover.j2735.common.HeadingSlice;

/** Single fields to and from asn1bean's types. An absent field is null on both sides. */
final class Fields2009 {
    private Fields2009() {}

    /** Converts a field that must be there, and adds its name to the path of any fault. */
    static <A, B> B required(String name, @Nullable A field, Function<A, B> conversion) {
        try {
            if (field == null) {
                throw new J2735Exception("is missing");
            }
            return conversion.apply(field);
        } catch (J2735Exception e) {
            throw e.inField(name);
        }
    }

    static <A, B> @Nullable B optional(String name, @Nullable A field, Function<A, B> conversion) {
        return field == null ? null : required(name, field, conversion);
    }

    static <A, B> List<B> each(List<A> items, Function<A, B> conversion) {
        var converted = new ArrayList<B>();
        for (A item : items) {
            converted.add(required("[" + converted.size() + "]", item, conversion));
        }
        return converted;
    }

    static @Nullable Integer number(@Nullable BerInteger field) {
        return field == null ? null : field.intValue();
    }

    static int within(BerInteger field, int min, int max) {
        int value = field.intValue();
        if (value < min || value > max) {
            throw new J2735Exception(value + " is outside " + min + ".." + max);
        }
        return value;
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Each caller names the codes of its own type.
    static <T> @Nullable T constant(@Nullable BerInteger field, Codes2009 codes) {
        return field == null ? null : (T) codes.constantOf(field.intValue());
    }

    /** Senders leave a field of fixed size empty, or make it too short. It then counts as absent. */
    static @Nullable Octets octets(@Nullable BerOctetString field, int size) {
        return field == null || field.value.length != size ? null : Octets.of(field.value);
    }

    /** Senders written in C include the NUL that ends their strings. */
    static String text(BerIA5String field) {
        return new String(field.value, US_ASCII).replace("\0", "");
    }

    /** The first sector is the lowest bit, where later editions have it highest. */
    static @Nullable HeadingSlice headings(@Nullable BerOctetString field) {
        Octets octets = octets(field, 2);
        return octets == null ? null : new HeadingSlice(mirrored(octets.toInt()));
    }

    /** The top sixteenth of the range stands for the depths below zero. */
    static @Nullable Integer elevation(@Nullable BerOctetString field) {
        Octets octets = octets(field, 2);
        return octets == null ? null : octets.toInt() - (octets.toInt() >= 0xF000 ? 0x10000 : 0);
    }

    static @Nullable BerInteger ber(@Nullable Integer value) {
        return value == null ? null : new BerInteger(value);
    }

    /** A constant that came after 2009 is left out. */
    static @Nullable BerInteger ber(@Nullable Object constant, Codes2009 codes) {
        return constant == null ? null : ber(codes.numberOf(constant).orElse(null));
    }

    static @Nullable BerOctetString ber(@Nullable Octets value) {
        return value == null ? null : new BerOctetString(value.toByteArray());
    }

    static @Nullable BerIA5String ber(@Nullable String value) {
        return value == null ? null : new BerIA5String(value.getBytes(US_ASCII));
    }

    static @Nullable BerOctetString ber(@Nullable HeadingSlice headings) {
        return headings == null ? null : twoOctets(mirrored(headings.bits()));
    }

    static BerOctetString twoOctets(int value) {
        return new BerOctetString(new byte[] {(byte) (value >> Byte.SIZE), (byte) value});
    }

    private static int mirrored(int sixteenBits) {
        return Integer.reverse(sixteenBits) >>> Short.SIZE;
    }
}
