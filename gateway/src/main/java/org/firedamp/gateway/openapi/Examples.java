package org.firedamp.gateway.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.core.io.ClassPathResource;

/**
 * Gives each JSON body the example of its schema from {@code openapi/examples.json}. Those are real requests and
 * answers on simulated data, with their lists cut short; the end-to-end test of the API writes them.
 */
final class Examples {

    private Examples() {}

    static void addTo(OpenAPI document) {
        JsonNode examples = read();
        document.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .flatMap(operation -> Stream.concat(
                        Stream.ofNullable(operation.getRequestBody()).map(RequestBody::getContent),
                        operation.getResponses().values().stream().map(ApiResponse::getContent)))
                .filter(Objects::nonNull)
                .flatMap(content -> Stream.ofNullable(content.get("application/json")))
                .forEach(body -> namesIn(body.getSchema()).filter(examples::has).forEach(name -> {
                    document.getComponents().addExamples(name, new Example().value(examples.get(name)));
                    body.addExamples(name, new Example().$ref(name));
                }));
    }

    private static Stream<String> namesIn(Schema<?> schema) {
        return schema.get$ref() != null
                ? Stream.of(schema.get$ref().substring(Components.COMPONENTS_SCHEMAS_REF.length()))
                : Stream.ofNullable(schema.getAnyOf()).flatMap(List::stream).flatMap(Examples::namesIn);
    }

    private static JsonNode read() {
        try (InputStream file = new ClassPathResource("openapi/examples.json").getInputStream()) {
            return Json31.mapper().readTree(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
