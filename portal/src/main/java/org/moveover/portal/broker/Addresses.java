package org.moveover.portal.broker;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.moveover.zone.BadInputException;

/** The addresses and ports on which the portal listens. */
public final class Addresses {
    private Addresses() {}

    /** The host part of a URL by which this machine reaches a listener on that address. */
    public static String hostFor(InetAddress bound) {
        InetAddress address = bound.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : bound;
        return address instanceof Inet6Address ? "[" + address.getHostAddress() + "]" : address.getHostAddress();
    }

    /** Fails at once, and in words, if the port cannot be had. For port 0 it finds a free one. */
    public static int freePort(InetAddress address, int port, String option) {
        try (var probe = new ServerSocket(port, 1, address)) {
            return probe.getLocalPort();
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    "cannot listen on %s port %d (%s); choose another with %s"
                            .formatted(address.getHostAddress(), port, e.getMessage(), option),
                    e);
        }
    }
}
