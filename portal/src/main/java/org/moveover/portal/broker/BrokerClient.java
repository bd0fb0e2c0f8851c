package org.moveover.portal.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.BiConsumer;
import org.eclipse.paho.mqttv5.client.IMqttToken;
import org.eclipse.paho.mqttv5.client.MqttAsyncClient;
import org.eclipse.paho.mqttv5.client.MqttCallback;
import org.eclipse.paho.mqttv5.client.MqttConnectionOptions;
import org.eclipse.paho.mqttv5.client.MqttDisconnectResponse;
import org.eclipse.paho.mqttv5.client.persist.MemoryPersistence;
import org.eclipse.paho.mqttv5.common.MqttException;
import org.eclipse.paho.mqttv5.common.MqttMessage;
import org.eclipse.paho.mqttv5.common.packet.MqttProperties;
import org.moveover.zone.BadInputException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The portal's MQTT connection, which comes back by itself. What is lost meanwhile, the gateways' reports reveal. */
public final class BrokerClient implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(BrokerClient.class);
    private static final int PATIENCE_MILLIS = 30_000;

    private final MqttAsyncClient client;

    BrokerClient(String url, String user, String password, String topicFilter, BiConsumer<String, byte[]> receiver) {
        var options = new MqttConnectionOptions();
        options.setUserName(user);
        options.setPassword(password.getBytes(UTF_8));
        options.setAutomaticReconnect(true);
        options.setMaxReconnectDelay(2000);
        options.setSocketFactory(new PromptSockets());
        try {
            client = new MqttAsyncClient(url, user, new MemoryPersistence());
            client.setCallback(new Events(topicFilter, receiver));
            client.connect(options).waitForCompletion(PATIENCE_MILLIS);
            client.subscribe(topicFilter, 0).waitForCompletion(PATIENCE_MILLIS);
        } catch (MqttException | IllegalArgumentException e) {
            throw new BadInputException("cannot connect to the MQTT broker at " + url + ": " + e.getMessage(), e);
        }
    }

    /** At least once, and without waiting for the broker. */
    public void publishRetained(String topic, byte[] payload) {
        try {
            client.publish(topic, payload, 1, true);
        } catch (MqttException e) {
            LOG.warn("Could not publish to {}: {}", topic, e.getMessage());
        }
    }

    @Override
    public void close() {
        try {
            client.disconnectForcibly(0, 200, true);
            client.close(true);
        } catch (MqttException e) {
            LOG.debug("The connection was already gone", e);
        }
    }

    private final class Events implements MqttCallback {
        private final String topicFilter;
        private final BiConsumer<String, byte[]> receiver;

        Events(String topicFilter, BiConsumer<String, byte[]> receiver) {
            this.topicFilter = topicFilter;
            this.receiver = receiver;
        }

        @Override
        public void messageArrived(String topic, MqttMessage message) {
            receiver.accept(topic, message.getPayload());
        }

        @Override
        public void connectComplete(boolean again, String url) {
            try {
                if (again) {
                    LOG.info("Connected to the MQTT broker again");
                    client.subscribe(topicFilter, 0);
                }
            } catch (MqttException e) {
                mqttErrorOccurred(e);
            }
        }

        @Override
        public void disconnected(MqttDisconnectResponse response) {
            LOG.warn("Lost the MQTT broker: {}", response);
        }

        @Override
        public void mqttErrorOccurred(MqttException failure) {
            LOG.warn("MQTT failed", failure);
        }

        @Override
        public void deliveryComplete(IMqttToken token) {}

        @Override
        public void authPacketArrived(int reason, MqttProperties properties) {}
    }
}
