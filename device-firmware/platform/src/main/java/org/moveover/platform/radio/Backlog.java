package org.moveover.platform.radio;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.moveover.zone.air.MessageKind;

/**
 * Datagrams that wait to be read, in a queue for each kind. The kinds take turns, and a queue that overflows loses its
 * own oldest, so a flood of one kind neither delays nor displaces the others. Not thread-safe.
 */
final class Backlog {
    static final int DATAGRAMS_PER_KIND = 1024;
    private static final int BYTES_PER_KIND = 1 << 20;

    private static final class Waiting {
        final Deque<byte[]> datagrams = new ArrayDeque<>();
        int bytes;

        void add(byte[] datagram) {
            datagrams.addLast(datagram);
            bytes += datagram.length;
            while (datagrams.size() > DATAGRAMS_PER_KIND || bytes > BYTES_PER_KIND) {
                take();
            }
        }

        byte[] take() {
            byte[] oldest = datagrams.removeFirst();
            bytes -= oldest.length;
            return oldest;
        }
    }

    private final Map<MessageKind, Waiting> queues = new EnumMap<>(MessageKind.class);

    void add(byte[] datagram) {
        queues.computeIfAbsent(MessageKind.of(datagram), kind -> new Waiting()).add(datagram);
    }

    /** Hands over the oldest of each kind, a threat first. Returns whether any are left. */
    boolean serveRound(Consumer<byte[]> reader) {
        boolean more = false;
        for (Waiting queue : queues.values()) {
            if (!queue.datagrams.isEmpty()) {
                reader.accept(queue.take());
                more |= !queue.datagrams.isEmpty();
            }
        }
        return more;
    }
}
