package org.firedamp.gateway;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.firedamp.db.ServiceSchema;
import org.firedamp.testing.Api;
import org.firedamp.testing.StandInPeer;
import org.firedamp.testing.TestDatabase;
import org.firedamp.testing.TestService;
import tools.jackson.databind.JsonNode;

/** A gateway in front of three stand-ins. */
final class RunningGateway implements AutoCloseable {
    static final String ADMIN_KEY = "test-admin-key-0123456789";

    final StandInPeer ingest = new StandInPeer();
    final StandInPeer flux = new StandInPeer();
    final StandInPeer inventory = new StandInPeer();
    final TestService service;

    RunningGateway(TestDatabase database, String adminKey, String... moreSettings) {
        service = TestService.start(
                ServiceSchema.GATEWAY,
                GatewayApplication.class,
                database,
                Stream.concat(
                                Stream.of(moreSettings),
                                Stream.of(
                                        "firedamp.admin-key=" + adminKey,
                                        "firedamp.max-upload-size=40MB",
                                        "firedamp.ingest-url=" + ingest.address(),
                                        "firedamp.flux-url=" + flux.address(),
                                        "firedamp.inventory-url=" + inventory.address()))
                        .toArray(String[]::new));
    }

    Api with(String key) {
        return new Api(service.address(), () -> key);
    }

    JsonNode issue(String organisation, String role) {
        return with(ADMIN_KEY)
                .post("/api/v1/keys", Map.of("organisation", organisation, "role", role))
                .expect(201);
    }

    Api as(String organisation, String role) {
        return with(issue(organisation, role).get("key").asString());
    }

    @Override
    public void close() {
        service.close();
        List.of(ingest, flux, inventory).forEach(StandInPeer::close);
    }
}
