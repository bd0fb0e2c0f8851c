package org.moveover.j2735;

import java.util.Arrays;

/** Writes bits, the highest of each byte first. They gather in one word, which goes to memory when it is full. */
class BitWriter {
    private long[] words = new long[64];
    private int position;

    /** The word that {@link #position} is in, filled from its highest bit. */
    private long current;

    /** Appends 0 to 63 bits. The value must have no others. */
    final void bits(long value, int count) {
        int start = position;
        int used = start & 63;
        long aligned = value << -count;
        long word = current | aligned >>> used;
        if (used + count >= Long.SIZE) {
            store(start >>> 6, word);
            word = aligned << -used;
        }
        current = word;
        position = start + count;
    }

    final void bit(boolean value) {
        bits(value ? 1 : 0, 1);
    }

    final void bytes(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            bits(bytes[i] & 0xFF, Byte.SIZE);
        }
    }

    final int position() {
        return position;
    }

    /** Sets bits that were left zero. */
    final void fillIn(int start, long value, int count) {
        int last = position >>> 6;
        int used = start & 63;
        long aligned = value << -count;
        store(last, current);
        words[start >>> 6] |= aligned >>> used;
        if (used + count > Long.SIZE) {
            words[(start >>> 6) + 1] |= aligned << -used;
        }
        current = words[last];
    }

    /** Moves all from a place onward back by one byte, and leaves zeros there. */
    final void insertByte(int start) {
        bits(0, Byte.SIZE);
        int first = start >>> 6;
        int last = position >>> 6;
        store(last, current);
        long staying = words[first] & ~(-1L >>> start);
        words[first] ^= staying;
        for (int i = last; i > first; i--) {
            words[i] = words[i] >>> Byte.SIZE | words[i - 1] << -Byte.SIZE;
        }
        words[first] = staying | words[first] >>> Byte.SIZE;
        current = words[last];
    }

    /** Takes back the whole bytes from a place onward. */
    final byte[] retract(int start) {
        byte[] bytes =
                new BitReader(BitReader.padded(toByteArray()), start, position).bytes((position - start) / Byte.SIZE);
        store(position >>> 6, current);
        position = start;
        current = words[start >>> 6] & ~(-1L >>> start);
        return bytes;
    }

    final byte[] toByteArray() {
        byte[] bytes = new byte[(position + 7) >>> 3];
        for (int i = 0; i < position >>> 6; i++) {
            BitReader.LONGS.set(bytes, i * Long.BYTES, words[i]);
        }
        long rest = current;
        for (int i = (position >>> 6) * Long.BYTES; i < bytes.length; i++, rest <<= Byte.SIZE) {
            bytes[i] = (byte) (rest >>> -Byte.SIZE);
        }
        return bytes;
    }

    final J2735Exception failure(String problem) {
        return new J2735Exception("", position, problem);
    }

    private void store(int index, long word) {
        if (index >= words.length) {
            grow();
        }
        words[index] = word;
    }

    private void grow() {
        if (words.length >= UperReader.MAX_OCTETS / Long.BYTES) {
            throw failure("the message grows beyond " + UperReader.MAX_OCTETS + " octets");
        }
        words = Arrays.copyOf(words, words.length * 4);
    }
}
