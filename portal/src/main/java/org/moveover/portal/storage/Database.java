package org.moveover.portal.storage;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.ValidationMode;
import java.util.Map;
import java.util.Objects;
import org.flywaydb.core.Flyway;
import org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl;
import org.moveover.zone.BadInputException;
import org.springframework.core.env.PropertyResolver;
import org.springframework.orm.jpa.LocalContainerEntityManagerFactoryBean;
import org.springframework.orm.jpa.vendor.HibernateJpaVendorAdapter;

/**
 * The database, migrated and mapped: H2 with H2GIS in the data folder, or PostgreSQL with PostGIS. It is opened apart
 * from Spring so that both can start at once, which takes a third off the portal's start.
 */
public record Database(HikariDataSource connections, EntityManagerFactory entities) implements AutoCloseable {
    private static final String POSTGRESQL = "jdbc:postgresql:";

    public static Database open(PropertyResolver settings, DataFolder data) {
        String url = settings.getProperty("moveover.database.url", "");
        if (!url.isEmpty() && !url.startsWith(POSTGRESQL)) {
            throw new BadInputException("the setting moveover.database.url must begin with " + POSTGRESQL);
        }
        var connections = new HikariDataSource();
        connections.setJdbcUrl(url.isEmpty() ? data.databaseUrl() : url);
        connections.setUsername(
                url.isEmpty() ? "moveover" : settings.getProperty("moveover.database.user", "moveover"));
        connections.setPassword(url.isEmpty() ? "" : settings.getProperty("moveover.database.password", ""));
        try {
            migrate(connections, url.isEmpty() ? "h2" : "postgresql");
            return new Database(connections, map(connections));
        } catch (RuntimeException e) {
            connections.close();
            throw e;
        }
    }

    @Override
    public void close() {
        entities.close();
        connections.close();
    }

    /** The baseline admits a database that is new to us but already holds PostGIS's own table. */
    private static void migrate(HikariDataSource connections, String vendor) {
        Flyway.configure()
                .dataSource(connections)
                .locations("classpath:migrations/common", "classpath:migrations/" + vendor)
                .baselineOnMigrate(true)
                .baselineVersion("0")
                .load()
                .migrate();
    }

    private static EntityManagerFactory map(HikariDataSource connections) {
        var factory = new LocalContainerEntityManagerFactoryBean();
        factory.setDataSource(connections);
        factory.setPackagesToScan("org.moveover.portal");
        factory.setJpaVendorAdapter(new HibernateJpaVendorAdapter());
        factory.setValidationMode(ValidationMode.NONE);
        factory.setJpaPropertyMap(Map.of(
                "hibernate.physical_naming_strategy",
                new PhysicalNamingStrategySnakeCaseImpl(),
                "hibernate.jdbc.batch_size",
                100,
                "hibernate.xml_mapping_enabled",
                false));
        factory.afterPropertiesSet();
        EntityManagerFactory entities = Objects.requireNonNull(factory.getObject());
        // The first query takes a second to load the query parser; here that second is not yet anybody's wait.
        try (EntityManager first = entities.createEntityManager()) {
            first.createQuery("from Account order by name", Object.class).getResultList();
        }
        return entities;
    }
}
