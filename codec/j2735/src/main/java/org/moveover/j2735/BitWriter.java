package org.moveover.j2735;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Writes bits, the highest of each byte first, with one store and no branch on their alignment. */
class BitWriter {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private byte[] buffer = new byte[256];
    private int position;

    /** The latest bits, the last of them lowest. Those of the unfinished byte are stored again with the next. */
    private long recent;

    /** Appends 0 to {@link BitReader#MAX_BITS} bits. The value must have no others. */
    final void bits(long value, int count) {
        int start = position;
        long word = recent << count | value;
        if (start >>> 3 > buffer.length - Long.BYTES) {
            grow();
        }
        LONGS.set(buffer, start >>> 3, word << 1 << (63 - count - (start & 7)));
        recent = word;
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

    /** Sets bits that were left zero, at least a whole byte back. */
    final void fillIn(int start, long value, int count) {
        LONGS.set(buffer, start >>> 3, (long) LONGS.get(buffer, start >>> 3) | value << (64 - count - (start & 7)));
    }

    /** Moves all from a place onward back by one byte, and leaves zeros there. */
    final void insertByte(int start) {
        if (position >>> 3 > buffer.length - Long.BYTES) {
            grow();
        }
        int index = start >>> 3;
        System.arraycopy(buffer, index, buffer, index + 1, (position >>> 3) + 1 - index);
        int moved = 0xFF >>> (start & 7);
        buffer[index] &= (byte) ~moved;
        buffer[index + 1] &= (byte) moved;
        position += Byte.SIZE;
    }

    /** Takes back the whole bytes from a place onward. */
    final byte[] retract(int start) {
        byte[] bytes = new BitReader(BitReader.padded(buffer), start, position).bytes((position - start) / Byte.SIZE);
        position = start;
        recent = (buffer[start >>> 3] & 0xFFL) >>> (Byte.SIZE - (start & 7));
        return bytes;
    }

    final byte[] toByteArray() {
        return Arrays.copyOf(buffer, (position + 7) >>> 3);
    }

    final J2735Exception failure(String problem) {
        return new J2735Exception("", position, problem);
    }

    private void grow() {
        if (buffer.length >= UperReader.MAX_OCTETS) {
            throw failure("the message grows beyond " + UperReader.MAX_OCTETS + " octets");
        }
        buffer = Arrays.copyOf(buffer, buffer.length * 4);
    }
}
