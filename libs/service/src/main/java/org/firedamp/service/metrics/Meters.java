package org.firedamp.service.metrics;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Registers the platform's meters for the whole process, so that the gateway shows them too where all services run in
 * one. Tags are given as name, value, name, value.
 */
@Component
public final class Meters implements DisposableBean {
    private static final Duration[] BUCKETS =
            Stream.of(1, 5, 15, 60, 300, 900, 3600).map(Duration::ofSeconds).toArray(Duration[]::new);

    private final JdbcClient sql;
    private final List<Meter> gauges = new CopyOnWriteArrayList<>();

    Meters(JdbcClient sql) {
        this.sql = sql;
    }

    /** The query gives one number, and runs at each scrape. While the database is down the gauge is NaN. */
    public void gauge(String name, String description, String query, String... tags) {
        gauges.add(Gauge.builder(name, () -> sql.sql(query).query(Double.class).single())
                .description(description)
                .tags(tags)
                .register(Metrics.globalRegistry));
    }

    public void time(String name, String description, Duration taken, String... tags) {
        Timer.builder(name)
                .description(description)
                .tags(tags)
                .serviceLevelObjectives(BUCKETS)
                .register(Metrics.globalRegistry)
                .record(taken);
    }

    @Override
    public void destroy() {
        gauges.forEach(Metrics.globalRegistry::remove);
    }
}
