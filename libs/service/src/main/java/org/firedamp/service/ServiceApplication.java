package org.firedamp.service;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.firedamp.db.ServiceSchema;
import org.firedamp.db.SetupException;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

/** Starts a service in the same way alone, in the launcher and in a test. */
public final class ServiceApplication {
    private static final int SHORTEST_SECRET = 32;

    private ServiceApplication() {}

    public static ConfigurableApplicationContext start(ServiceSchema service, Class<?> application, String... args) {
        return builder(service, application).run(args);
    }

    public static SpringApplicationBuilder builder(ServiceSchema service, Class<?> application) {
        return new SpringApplicationBuilder(application, ServiceConfiguration.class)
                .main(application)
                .properties("spring.config.name=firedamp," + service.id(), "spring.application.name=" + service.id())
                .initializers(context -> {
                    requireSettings(context.getEnvironment());
                    context.getBeanFactory().registerSingleton("thisService", service);
                });
    }

    /** The port on which a started service listens. */
    public static int port(ConfigurableApplicationContext service) {
        return service.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    private static void requireSettings(Environment settings) {
        List<String> missing = Stream.of("firedamp.db.url", "firedamp.db.password", "firedamp.service-secret")
                .filter(name -> settings.getProperty(name, "").isBlank())
                .map(name -> name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"))
                .toList();
        if (!missing.isEmpty()) {
            throw new SetupException("set " + String.join(", ", missing) + "; there is no default");
        }
        if (settings.getRequiredProperty("firedamp.service-secret").length() < SHORTEST_SECRET) {
            throw new SetupException("FIREDAMP_SERVICE_SECRET needs at least " + SHORTEST_SECRET + " characters");
        }
    }
}
