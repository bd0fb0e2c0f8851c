package org.moveover.portal.broker;

import org.moveover.portal.storage.DataFolder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The embedded broker, unless the settings name another. */
@Configuration(proxyBeanMethods = false)
class BrokerChoice {
    @Bean
    Broker broker(BrokerSettings settings, DeviceCredentials devices, DataFolder data) throws Exception {
        String url = settings.url();
        if (url == null) {
            return new EmbeddedBroker(settings, devices, data);
        }
        return (topics, receiver) -> new BrokerClient(url, settings.user(), settings.password(), topics, receiver);
    }
}
