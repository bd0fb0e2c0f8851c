package org.moveover.portal;

import java.net.URI;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.moveover.portal.broker.Addresses;
import org.moveover.portal.storage.DataFolder;
import org.moveover.portal.storage.Database;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.StandardEnvironment;

/** Hands Spring what was settled before it started. The command line wins over the environment, and that over the file. */
record Launch(Portal.Options options, int port, int mqttPort, DataFolder data, Clock clock)
        implements ApplicationContextInitializer<GenericApplicationContext> {
    /** For the slow parts of the start, each on a thread of its own. */
    static final Executor ASIDE =
            task -> Thread.ofPlatform().name("start-aside").daemon().start(task);

    URI url() {
        return URI.create("http://" + Addresses.hostFor(options.bind()) + ":" + port);
    }

    @Override
    public void initialize(GenericApplicationContext context) {
        String address = options.bind().getHostAddress();
        Map<String, Object> given = Map.of(
                "server.address", address,
                "server.port", port,
                "moveover.broker.address", address,
                "moveover.broker.port", mqttPort);
        MutablePropertySources sources = context.getEnvironment().getPropertySources();
        sources.addFirst(new MapPropertySource("command", given));
        sources.addAfter(
                StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME,
                new MapPropertySource(SettingsFile.NAME, SettingsFile.read(data.resolve(SettingsFile.NAME))));

        var database = CompletableFuture.supplyAsync(() -> Database.open(context.getEnvironment(), data), ASIDE);
        context.registerBean(Database.class, database::join);
        context.getBeanFactory().registerSingleton("dataFolder", data);
        context.getBeanFactory().registerSingleton("clock", clock);
        context.getBeanFactory().registerSingleton("launch", this);
    }
}
