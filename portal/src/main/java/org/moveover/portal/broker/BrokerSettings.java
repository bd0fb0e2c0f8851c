package org.moveover.portal.broker;

import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/**
 * Where the broker listens.
 *
 * @param deviceUrl what enrolment files name as the broker, where devices reach it by another name or port
 */
@ConfigurationProperties("moveover.broker")
public record BrokerSettings(
        InetAddress address, int port, @Nullable String deviceUrl) {

    /** A broker that listens on all addresses is reached by the same name as its portal. */
    public String urlForDevices(String portalHost) {
        if (deviceUrl != null) {
            return deviceUrl;
        }
        return address.isAnyLocalAddress() ? "tcp://" + portalHost + ":" + port : localUrl();
    }

    String localUrl() {
        return "tcp://" + Addresses.hostFor(address) + ":" + port;
    }
}
