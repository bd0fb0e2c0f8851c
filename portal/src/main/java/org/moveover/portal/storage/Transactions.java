package org.moveover.portal.storage;

import jakarta.persistence.EntityManager;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.orm.jpa.JpaTransactionManager;
import org.springframework.orm.jpa.SharedEntityManagerCreator;
import org.springframework.transaction.annotation.EnableTransactionManagement;

/** Gives the services the database, through the transaction that each is in. */
@Configuration(proxyBeanMethods = false)
@EnableTransactionManagement(proxyTargetClass = true)
class Transactions {
    @Bean
    EntityManager entityManager(Database database) {
        return SharedEntityManagerCreator.createSharedEntityManager(database.entities());
    }

    @Bean
    JpaTransactionManager transactionManager(Database database) {
        return new JpaTransactionManager(database.entities());
    }
}
