package org.firedamp.gateway.openapi;

import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.info.License;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.util.EnumSet;
import java.util.List;
import org.firedamp.db.ServiceSchema;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.Peers;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Adds each service's own OpenAPI document to the gateway's, with what all routes share. */
@Component
class OneDocument implements OpenApiCustomizer {
    private static final String KEY = "key";

    private final Peers peers;

    OneDocument(Peers peers) {
        this.peers = peers;
    }

    @Override
    public void customise(OpenAPI document) {
        for (ServiceSchema service : EnumSet.complementOf(EnumSet.of(ServiceSchema.GATEWAY))) {
            OpenAPI part = peers.stream(
                    service, Caller.PLATFORM, body -> Json31.mapper().readValue(body, OpenAPI.class), "/v3/api-docs");
            merge(part, document);
        }
        Glossary glossary = Glossary.read();
        document.info(new Info()
                        .title("Firedamp")
                        .version("1")
                        .description(glossary.introduction())
                        .license(new License().name("Apache-2.0").identifier("Apache-2.0")))
                .servers(List.of(new Server().url("/")))
                .schemaRequirement(
                        KEY,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description("A key, or an access token of the identity provider where one is set."))
                .security(List.of(new SecurityRequirement().addList(KEY)));
        glossary.describe(document);
        ProblemAnswers.addTo(document, glossary);
        Examples.addTo(document);
    }

    private static void merge(OpenAPI part, OpenAPI document) {
        part.getPaths().forEach(document::path);
        if (part.getTags() != null) {
            part.getTags().forEach(document::addTagsItem);
        }
        if (part.getComponents() != null && part.getComponents().getSchemas() != null) {
            part.getComponents().getSchemas().forEach((name, schema) -> {
                Schema<?> known = document.getComponents().getSchemas().get(name);
                if (known != null
                        && !Json31.mapper()
                                .valueToTree(known)
                                .equals(Json31.mapper().valueToTree(schema))) {
                    throw new IllegalStateException("two services have different schemas named " + name);
                }
                document.schema(name, schema);
            });
        }
    }
}
