package org.moveover.portal.broker;

import java.util.function.BiConsumer;

/** The MQTT broker. The portal is an ordinary client of it, whether it is embedded or not. */
public interface Broker {
    /** Connects the portal, with one subscription. */
    BrokerClient connect(String topicFilter, BiConsumer<String, byte[]> receiver);

    /** Makes the broker check every password anew. An outside broker keeps its own users. */
    default void forgetCredentials() {}

    default void disconnect(String deviceId) {}
}
