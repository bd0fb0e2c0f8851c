package org.moveover.j2735;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Reads bits, the highest of each byte first, with one load and two shifts whatever their alignment. */
class BitReader {
    /** One load holds this many bits at any alignment. */
    static final int MAX_BITS = 56;

    static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /** Has eight spare bytes at its end, so that a load never runs over. */
    final byte[] buffer;

    final int limit;
    int position;

    BitReader(byte[] buffer, int position, int limit) {
        this.buffer = buffer;
        this.position = position;
        this.limit = limit;
    }

    static byte[] padded(byte[] bytes) {
        return Arrays.copyOf(bytes, bytes.length + Long.BYTES);
    }

    /** The next 0 to {@link #MAX_BITS} bits, as a number. */
    final long bits(int count) {
        int start = position;
        if (count > limit - start) {
            throw truncated(count);
        }
        position = start + count;
        long word = (long) LONGS.get(buffer, start >>> 3) << (start & 7);
        return word >>> 1 >>> (63 - count);
    }

    final boolean bit() {
        return bits(1) != 0;
    }

    final byte[] bytes(int count) {
        require(count * Byte.SIZE);
        byte[] bytes = new byte[count];
        for (int i = 0; i < count; i++) {
            bytes[i] = (byte) bits(Byte.SIZE);
        }
        return bytes;
    }

    /** Called before anything is allocated for a length that the input claims. */
    final void require(int count) {
        if (count > limit - position) {
            throw truncated(count);
        }
    }

    /** A fault in the bits that were just read. */
    final J2735Exception failure(int bitsBack, String problem) {
        return new J2735Exception("", position - bitsBack, problem);
    }

    private J2735Exception truncated(int count) {
        return failure(0, "cut short: needs " + count + " bits, and " + (limit - position) + " are left");
    }
}
