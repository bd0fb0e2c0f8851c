package org.moveover.portal.devices;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.mqttv5.client.IMqttToken;
import org.eclipse.paho.mqttv5.client.MqttAsyncClient;
import org.eclipse.paho.mqttv5.client.MqttCallback;
import org.eclipse.paho.mqttv5.client.MqttConnectionOptions;
import org.eclipse.paho.mqttv5.client.MqttDisconnectResponse;
import org.eclipse.paho.mqttv5.client.persist.MemoryPersistence;
import org.eclipse.paho.mqttv5.common.MqttException;
import org.eclipse.paho.mqttv5.common.MqttMessage;
import org.eclipse.paho.mqttv5.common.packet.MqttProperties;
import org.moveover.zone.link.DesiredState;
import org.moveover.zone.link.Enrolment;
import org.moveover.zone.link.ReportedState;
import org.moveover.zone.link.Topics;

/** An MQTT client with a gateway's credential, which says only what a test tells it to. */
final class StandInGateway implements MqttCallback, AutoCloseable {
    private static final int PATIENCE_MILLIS = 20_000;

    final List<DesiredState> received = new CopyOnWriteArrayList<>();
    private final MqttAsyncClient client;

    StandInGateway(Enrolment enrolment) throws MqttException {
        this(enrolment, enrolment.id(), enrolment.password());
    }

    StandInGateway(Enrolment enrolment, String clientId, String password) throws MqttException {
        var options = new MqttConnectionOptions();
        options.setUserName(enrolment.id());
        options.setPassword(password.getBytes(UTF_8));
        options.setWill(Topics.reported(enrolment.id()), new MqttMessage(ReportedState.OFFLINE.toPayload()));
        client = new MqttAsyncClient(enrolment.broker(), clientId, new MemoryPersistence());
        client.setCallback(this);
        client.connect(options).waitForCompletion(PATIENCE_MILLIS);
    }

    /** Returns the broker's reason code. */
    int subscribe(String topic) throws MqttException {
        return reasonOf(client.subscribe(topic, 1));
    }

    int publish(String topic, byte[] payload) throws MqttException {
        return reasonOf(client.publish(topic, payload, 1, false));
    }

    boolean isConnected() {
        return client.isConnected();
    }

    /** Goes without a word, as a vehicle does in a tunnel. */
    @Override
    public void close() throws MqttException {
        client.disconnectForcibly(0, 0, false);
        client.close(true);
    }

    private static int reasonOf(IMqttToken token) throws MqttException {
        token.waitForCompletion(PATIENCE_MILLIS);
        return token.getReasonCodes()[0];
    }

    @Override
    public void messageArrived(String topic, MqttMessage message) {
        received.add(DesiredState.parse(message.getPayload()));
    }

    @Override
    public void disconnected(MqttDisconnectResponse response) {}

    @Override
    public void mqttErrorOccurred(MqttException failure) {}

    @Override
    public void deliveryComplete(IMqttToken token) {}

    @Override
    public void connectComplete(boolean again, String url) {}

    @Override
    public void authPacketArrived(int reason, MqttProperties properties) {}
}
