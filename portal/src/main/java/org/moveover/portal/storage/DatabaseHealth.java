package org.moveover.portal.storage;

import java.sql.Connection;
import java.sql.SQLException;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.stereotype.Component;

/** A portal whose database does not answer is not healthy. */
@Component
record DatabaseHealth(Database database) implements HealthIndicator {
    private static final int PATIENCE_SECONDS = 2;

    @Override
    public Health health() {
        try (Connection connection = database.connections().getConnection()) {
            return (connection.isValid(PATIENCE_SECONDS) ? Health.up() : Health.down()).build();
        } catch (SQLException e) {
            return Health.down(e).build();
        }
    }
}
