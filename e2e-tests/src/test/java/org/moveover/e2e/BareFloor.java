package org.moveover.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.ActiveMQServers;
import org.eclipse.paho.mqttv5.client.MqttAsyncClient;
import org.eclipse.paho.mqttv5.client.persist.MemoryPersistence;
import org.eclipse.paho.mqttv5.common.MqttException;
import org.eclipse.paho.mqttv5.common.MqttSubscription;
import org.eclipse.paho.mqttv5.common.packet.MqttProperties;

/** The least that any change must cost: one row committed to H2, and one retained message through Artemis. */
final class BareFloor implements AutoCloseable {
    private final Connection database;
    private final ActiveMQServer broker;
    private final MqttAsyncClient sender;
    private final MqttAsyncClient receiver;
    private final BlockingQueue<Long> arrivals = new LinkedBlockingQueue<>();

    BareFloor(Path folder) throws Exception {
        database = DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("floor") + ";WRITE_DELAY=0");
        try (Statement setUp = database.createStatement()) {
            setUp.execute("create table zone (id int primary key, document varchar); insert into zone values (1, '')");
        }
        String url = "tcp://127.0.0.1:" + Running.freePort();
        var configuration = new ConfigurationImpl();
        configuration.setBrokerInstance(folder.toFile());
        broker = ActiveMQServers.newActiveMQServer(
                configuration
                        .setSecurityEnabled(false)
                        .setMaxDiskUsage(-1)
                        .addAcceptorConfiguration("mqtt", url + "?protocols=MQTT"),
                false);
        broker.start();
        sender = connect(url, "sender");
        receiver = connect(url, "receiver");
        // Paho's subscription with a listener reads this list, and fails if it is empty.
        var properties = new MqttProperties();
        properties.setSubscriptionIdentifiers(List.of(0));
        receiver.subscribe(
                        new MqttSubscription("zone", 1),
                        null,
                        null,
                        (topic, message) -> arrivals.add(System.nanoTime()),
                        properties)
                .waitForCompletion();
    }

    /** Returns the nanoseconds that it took. */
    long commitAndHop(String document) throws SQLException, MqttException, InterruptedException {
        long began = System.nanoTime();
        try (PreparedStatement update = database.prepareStatement("update zone set document = ? where id = 1")) {
            update.setString(1, document);
            update.executeUpdate();
        }
        sender.publish("zone", document.getBytes(UTF_8), 1, true);
        return arrivals.take() - began;
    }

    @Override
    public void close() throws IOException {
        try {
            sender.disconnect().waitForCompletion();
            receiver.disconnect().waitForCompletion();
            broker.stop();
            database.close();
        } catch (Exception e) {
            throw new IOException(e);
        }
    }

    private static MqttAsyncClient connect(String url, String id) throws MqttException {
        var client = new MqttAsyncClient(url, id, new MemoryPersistence());
        client.connect().waitForCompletion();
        return client;
    }
}
