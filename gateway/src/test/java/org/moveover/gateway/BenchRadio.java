package org.moveover.gateway;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.moveover.platform.radio.Radio;
import org.moveover.zone.air.AirMessage;

/** A radio on a test bench. It decodes the bytes that were really sent, and can be unplugged. */
final class BenchRadio implements Radio {
    final List<AirMessage> sent = new CopyOnWriteArrayList<>();
    final List<byte[]> datagrams = new CopyOnWriteArrayList<>();
    volatile Consumer<AirMessage> listener = message -> {};
    volatile boolean unplugged;

    <T extends AirMessage> List<T> sent(Class<T> type) {
        return sent.stream().filter(type::isInstance).map(type::cast).toList();
    }

    @Override
    public void send(byte[] frame) throws IOException {
        if (unplugged) {
            throw new IOException();
        }
        datagrams.add(frame);
        sent.add(AirMessage.read(frame).orElseThrow());
    }

    @Override
    public void listen(Consumer<AirMessage> newListener) {
        listener = newListener;
    }

    @Override
    public boolean canHear() {
        return true;
    }

    @Override
    public Optional<String> problem() {
        return unplugged ? Optional.of("The radio is unplugged") : Optional.empty();
    }

    @Override
    public void close() {}
}
