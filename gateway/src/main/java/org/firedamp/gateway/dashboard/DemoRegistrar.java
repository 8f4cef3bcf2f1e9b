package org.firedamp.gateway.dashboard;

import java.util.Optional;
import org.firedamp.db.ServiceSchema;
import org.firedamp.gateway.key.DemoKeys;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.identity.Role;
import org.firedamp.service.peer.Peers;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Slug;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Registering a shaft takes an admin, and the demo's visitor has none to ask. These two routes stand in for one: they
 * take the API's own bodies, and write only to facilities that the demo's partner operates.
 */
@RestController
@RequestMapping("/demo")
class DemoRegistrar {

    private static final String FACILITY = "/api/v1/facilities/{id}";
    private static final String SOURCE = "/api/v1/sources/{id}";
    private static final String OPERATOR = DemoKeys.PARTNER.organisation();

    private final DemoKeys demoKeys;
    private final Peers peers;

    DemoRegistrar(DemoKeys demoKeys, Peers peers) {
        this.demoKeys = demoKeys;
        this.peers = peers;
    }

    @PutMapping("/facilities/{id}")
    JsonNode putFacility(Caller caller, @PathVariable String id, @RequestBody ObjectNode facility) {
        requireVisitor(caller);
        requireOwnOrNew(FACILITY, "id", id);
        return put(caller, FACILITY, id, facility.put("operator", OPERATOR));
    }

    @PutMapping("/sources/{id}")
    JsonNode putSource(Caller caller, @PathVariable String id, @RequestBody ObjectNode source) {
        requireVisitor(caller);
        requireOwnOrNew(SOURCE, "id", id);
        requireOwnOrNew(FACILITY, "facility", source.path("facility").asString(""));
        return put(caller, SOURCE, id, source);
    }

    private void requireVisitor(Caller caller) {
        if (!demoKeys.isVisitor(caller)) {
            throw Problem.forbidden("This route is for the demo's own keys. An admin registers under /api/v1.");
        }
    }

    private void requireOwnOrNew(String path, String field, String id) {
        Optional<JsonNode> known =
                peers.find(ServiceSchema.INVENTORY, Caller.PLATFORM, JsonNode.class, path, Slug.require(field, id));
        if (known.isPresent() && !known.get().path("operator").asString("").equals(OPERATOR)) {
            throw Problem.forbidden("'" + id + "' is another operator's, and only an admin may change it.")
                    .parameter(field);
        }
    }

    private JsonNode put(Caller visitor, String path, String id, JsonNode body) {
        return peers.put(ServiceSchema.INVENTORY, new Caller(visitor.organisation(), Role.ADMIN), body, path, id);
    }
}
