package org.firedamp.testing;

import java.time.Clock;
import java.util.stream.Stream;
import org.firedamp.db.DatabaseLogin;
import org.firedamp.db.Secrets;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.ServiceApplication;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.identity.ServiceTokens;
import org.springframework.context.ConfigurableApplicationContext;

/** One service, started as it is in production, on a free loopback port. */
public final class TestService implements AutoCloseable {
    public static final String SECRET = Secrets.generate();

    private final ServiceSchema service;
    private final ConfigurableApplicationContext context;

    private TestService(ServiceSchema service, ConfigurableApplicationContext context) {
        this.service = service;
        this.context = context;
    }

    /** Settings have the form {@code firedamp.inventory-url=http://127.0.0.1:1234}. */
    public static TestService start(
            ServiceSchema service, Class<?> application, TestDatabase database, String... settings) {
        DatabaseLogin login = database.login(service);
        String[] args = Stream.concat(
                        Stream.of(
                                "server.port=0",
                                "firedamp.db.url=" + login.url(),
                                "firedamp.db.password=" + login.password(),
                                "firedamp.service-secret=" + SECRET),
                        Stream.of(settings))
                .map(setting -> "--" + setting)
                .toArray(String[]::new);
        return new TestService(service, ServiceApplication.start(service, application, args));
    }

    public String address() {
        return "http://127.0.0.1:" + ServiceApplication.port(context);
    }

    /** Calls as the gateway does for a key of this organisation and role. */
    public Api as(String organisation, Role role) {
        return signedBy(ServiceSchema.GATEWAY, new Caller(organisation, role));
    }

    /** Calls as another service does, which opens the internal routes. */
    public Api asPeer(Caller caller) {
        return signedBy(ServiceSchema.FLUX, caller);
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public void close() {
        context.close();
    }

    private Api signedBy(ServiceSchema signer, Caller caller) {
        ServiceTokens tokens = new ServiceTokens(signer, SECRET, Clock.systemUTC());
        return new Api(address(), () -> tokens.sign(caller, service));
    }
}
