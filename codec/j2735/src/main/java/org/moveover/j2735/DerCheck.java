package org.moveover.j2735;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Walks DER before asn1bean is given it. That library allocates whatever length the input claims, and does not say
 * where a fault is.
 */
final class DerCheck {
    private static final int SEQUENCE = 0x30;
    private static final int CONTEXT = 0x80;
    private static final int CONSTRUCTED = 0x20;
    private static final int LONG_TAG = 0x1F;
    private static final int MAX_OCTETS = 1 << 20;

    private final byte[] der;
    private int position;

    private DerCheck(byte[] der) {
        this.der = der;
    }

    /** A sequence whose first field has the tag 0 and one octet. */
    static boolean recognises(byte[] bytes) {
        int id = idOffset(bytes);
        return id < bytes.length && bytes[0] == SEQUENCE && bytes[id - 2] == (byte) CONTEXT && bytes[id - 1] == 1;
    }

    private static int idOffset(byte[] bytes) {
        return 4 + (bytes.length > 1 && bytes[1] < 0 ? bytes[1] & 0x7F : 0);
    }

    static Kind2009 check(byte[] der) {
        if (der.length > MAX_OCTETS) {
            throw new J2735Exception("", 0, der.length + " octets are too many for a message");
        } else if (!recognises(der)) {
            throw new J2735Exception("msgID", 0, "is missing");
        }
        int id = idOffset(der);
        Kind2009 kind = Arrays.stream(Kind2009.values())
                .filter(candidate -> candidate.id() == der[id])
                .findFirst()
                .orElseThrow(() -> new J2735Exception("msgID", (long) id * Byte.SIZE, Kind2009.EXPECTED));
        var check = new DerCheck(der);
        check.position = 1;
        check.value(kind.type(), der.length);
        if (check.position < der.length) {
            throw check.failure(check.position, der.length - check.position + " octets are left over");
        }
        return kind;
    }

    /** Reads a length and the contents, which must end by the limit. */
    private void value(AsnType type, int limit) {
        int length = length(limit);
        int end = position + length;
        switch (unwrapped(type)) {
            case AsnType.Sequence sequence -> fields(sequence, end);
            case AsnType.ListOf list -> items(list, end);
            case AsnType.Int integer -> integer(length);
            case AsnType.Enumerated enumerated -> {
                if (!enumerated.constants().contains(integer(length))) {
                    throw failure(position, integer(length) + " is not one of its values");
                }
            }
            case AsnType.Text text -> {
                for (int i = position; i < end; i++) {
                    if (der[i] < 0) {
                        throw failure(i, "is not ASCII");
                    }
                }
            }
            default -> {}
        }
        position = end;
    }

    private void fields(AsnType.Sequence sequence, int end) {
        int next = 0;
        int given = 0;
        for (; position < end; given++) {
            int start = position;
            int first = octet(end);
            int tag = (first & LONG_TAG) == LONG_TAG ? longTag(end) : first & LONG_TAG;
            while (next < sequence.fields().size() && BeanSchema.tagOf(sequence, next) != tag) {
                next++;
            }
            if (next == sequence.fields().size()) {
                throw failure(start, "has a field with the tag " + tag + ", which is unknown or out of order");
            }
            AsnType.Field field = sequence.fields().get(next++);
            try {
                require(start, first & ~LONG_TAG, CONTEXT | (universalTag(field.type()) & CONSTRUCTED));
                value(field.type(), end);
            } catch (J2735Exception e) {
                throw e.inField(field.name());
            }
        }
        if (sequence.name().equals(BeanSchema.CHOICE) && given != 1) {
            throw failure(position, "needs exactly one alternative, not " + given);
        }
    }

    private void items(AsnType.ListOf list, int end) {
        for (int index = 0; position < end; index++) {
            try {
                require(position, octet(end), universalTag(list.item()));
                value(list.item(), end);
            } catch (J2735Exception e) {
                throw e.inItem(index);
            }
        }
    }

    private static int universalTag(AsnType type) {
        return switch (unwrapped(type)) {
            case AsnType.Sequence sequence -> SEQUENCE;
            case AsnType.ListOf list -> SEQUENCE;
            case AsnType.OctetString octets -> 0x04;
            case AsnType.Text text -> 0x16;
            default -> 0x02;
        };
    }

    private static AsnType unwrapped(AsnType type) {
        return type instanceof AsnType.Wrapper wrapper ? wrapper.content() : type;
    }

    private int integer(int length) {
        if (length < 1 || length > Integer.BYTES) {
            throw failure(position, "an integer of " + length + " octets is not supported");
        }
        return new BigInteger(der, position, length).intValue();
    }

    /** Two octets hold the highest tag that there is. */
    private int longTag(int limit) {
        int first = octet(limit);
        return first < 0x80 ? first : (first & 0x7F) << 7 | octet(limit);
    }

    private int length(int limit) {
        int start = position;
        int length = octet(limit);
        if (length >= 0x80) {
            int octets = length & 0x7F;
            if (octets < 1 || octets > 3) {
                throw failure(start, octets == 0 ? "has no definite length" : "is far too long");
            }
            for (length = 0; octets > 0; octets--) {
                length = length << Byte.SIZE | octet(limit);
            }
        }
        if (length > limit - position) {
            throw failure(position, "cut short: needs " + length + " octets, and " + (limit - position) + " are left");
        }
        return length;
    }

    private int octet(int limit) {
        if (position >= limit) {
            throw failure(position, "cut short");
        }
        return der[position++] & 0xFF;
    }

    private void require(int offset, int tag, int expected) {
        if (tag != expected) {
            throw failure(offset, "has the tag of another type");
        }
    }

    private J2735Exception failure(int offset, String problem) {
        return new J2735Exception("", (long) offset * Byte.SIZE, problem);
    }
}
