package org.moveover.portal.broker;

import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where the broker is.
 *
 * @param deviceUrl what enrolment files name as the broker, where devices reach it by another name or port
 * @param url an outside broker, to use with that user and password in place of the embedded one
 */
@ConfigurationProperties("moveover.broker")
public record BrokerSettings(
        InetAddress address,
        int port,
        @Nullable String deviceUrl,
        @Nullable String url,
        @DefaultValue("portal") String user,
        @DefaultValue("") String password) {

    /** A broker that listens on all addresses is reached by the same name as its portal. */
    public String urlForDevices(String portalHost) {
        if (deviceUrl != null) {
            return deviceUrl;
        }
        return url == null && address.isAnyLocalAddress() ? "tcp://" + portalHost + ":" + port : localUrl();
    }

    public String localUrl() {
        return url != null ? url : "tcp://" + Addresses.hostFor(address) + ":" + port;
    }
}
