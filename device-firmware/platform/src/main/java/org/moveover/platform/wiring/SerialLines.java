package org.moveover.platform.wiring;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The handshake lines of one serial port. The kernel drops RTS and DTR when the process that holds the port dies. */
final class SerialLines {
    private static final int LAST_WORDS_SECONDS = 5;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final String device;
    private @Nullable SerialPort port;
    private boolean hooked;
    private boolean rts;
    private boolean dtr;

    SerialLines(String device) {
        this.device = device;
    }

    synchronized void setRts(boolean on) throws IOException {
        rts = on;
        driven();
    }

    synchronized void setDtr(boolean on) throws IOException {
        dtr = on;
        driven();
    }

    synchronized boolean cts() throws IOException {
        return driven().getCTS();
    }

    synchronized boolean dsr() throws IOException {
        return driven().getDSR();
    }

    void close() {
        hangUp();
        closed.countDown();
    }

    private synchronized void hangUp() {
        if (port != null) {
            port.closePort();
            port = null;
        }
    }

    /** Reading a line cannot fail, so driving them is also how an unplugged adapter is noticed. */
    private SerialPort driven() throws IOException {
        if (port == null) {
            port = open();
        }
        SerialPort open = port;
        if ((rts ? open.setRTS() : open.clearRTS()) && (dtr ? open.setDTR() : open.clearDTR())) {
            return open;
        }
        int error = open.getLastErrorCode();
        hangUp();
        throw new IOException("the lines of " + device + " cannot be set (system error " + error + ")");
    }

    private SerialPort open() throws IOException {
        try {
            SerialPort found = SerialPort.getCommPort(device);
            // Configuring a port whose lines are low turns HUPCL off, and a crash would then leave the radio keyed.
            found.disablePortConfiguration();
            if (!found.openPort(0)) {
                throw new IOException(device + " cannot be opened (system error " + found.getLastErrorCode() + ")");
            }
            holdAtShutdown();
            return found;
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("there is no serial port " + device, e);
        } catch (LinkageError e) {
            throw new IOException("the serial library does not load here: " + e.getMessage(), e);
        }
    }

    /** The library closes its ports as soon as a shutdown begins, when the radio has yet to say so. */
    private void holdAtShutdown() {
        if (!hooked) {
            hooked = true;
            SerialPort.addShutdownHook(new Thread(() -> {
                try {
                    var unused = closed.await(LAST_WORDS_SECONDS, TimeUnit.SECONDS);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            }));
        }
    }
}
