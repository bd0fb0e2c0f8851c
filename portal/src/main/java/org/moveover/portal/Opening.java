package org.moveover.portal;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.moveover.portal.access.Actor;
import org.moveover.portal.accounts.FirstAccess;
import org.moveover.portal.roads.Roads;
import org.moveover.portal.shell.Wording;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.annotation.DependsOn;
import org.springframework.stereotype.Component;

/** What must be done before the portal answers its first request. The roads load while the rest starts. */
@Component
@DependsOn("transactionManager")
class Opening implements SmartInitializingSingleton {
    private static final Logger LOG = LoggerFactory.getLogger(Opening.class);

    private final Launch launch;
    private final FirstAccess firstAccess;
    private final CompletableFuture<Void> roadsLoaded;
    private int quartersLoaded;

    Opening(Launch launch, Roads roads, FirstAccess firstAccess) {
        this.launch = launch;
        this.firstAccess = firstAccess;
        this.roadsLoaded = CompletableFuture.runAsync(
                () -> launch.options().roads().ifPresent(file -> load(roads, file)), Launch.ASIDE);
    }

    @Override
    public void afterSingletonsInstantiated() {
        roadsLoaded.join();
        firstAccess.grantIfNew(launch.url());
    }

    private void load(Roads roads, Path file) {
        int count = roads.loadOnce(Actor.PORTAL, file, this::logProgress);
        LOG.info("{} holds {}", file.getFileName(), Wording.count(count, "road"));
    }

    private void logProgress(double share) {
        int quarters = (int) (share * 4);
        if (quarters > quartersLoaded && quarters < 4) {
            quartersLoaded = quarters;
            LOG.info("Loading roads: {} %", 25 * quarters);
        }
    }
}
