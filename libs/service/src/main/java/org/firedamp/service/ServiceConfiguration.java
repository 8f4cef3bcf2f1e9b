package org.firedamp.service;

import java.time.Clock;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
@ComponentScan
class ServiceConfiguration {

    /** PostgreSQL keeps microseconds: a finer time would read back as another. */
    @Bean
    Clock clock() {
        return Clock.tick(Clock.systemUTC(), Duration.ofNanos(1000));
    }

    @Bean
    FlywayMigrationStrategy migrations(@Value("${firedamp.migrate:true}") boolean migrate) {
        return migrate ? Migrations::apply : Migrations::await;
    }

    /** Most processes are never asked for their OpenAPI document. */
    @Bean
    static BeanFactoryPostProcessor lazyApiDocument() {
        return beans -> {
            for (String name : beans.getBeanDefinitionNames()) {
                BeanDefinition bean = beans.getBeanDefinition(name);
                if (String.valueOf(bean.getFactoryBeanName()).startsWith("org.springdoc.")) {
                    bean.setLazyInit(true);
                }
            }
        };
    }
}
