package org.firedamp.flux.method;

import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The methods that this service offers. */
@Component
public final class Methods {

    record MethodDescription(
            String id,
            String description,
            List<EstimationMethod.Input> inputs,

            @Schema(implementation = Object.class, description = "A JSON Schema of the job's parameters.")
            JsonNode parameters) {}

    private final SortedMap<String, EstimationMethod> byId = new TreeMap<>();
    private final JsonMapper json;

    Methods(List<EstimationMethod> methods, JsonMapper json) {
        methods.forEach(method -> byId.put(method.id(), method));
        this.json = json;
    }

    public EstimationMethod require(@Nullable String id) {
        EstimationMethod method = id == null ? null : byId.get(id);
        if (method == null) {
            throw Problem.unusable((id == null ? "'method' is required" : "There is no method '" + id + "'")
                            + ". Use one of: " + String.join(", ", byId.keySet()) + ".")
                    .parameter("method");
        }
        return method;
    }

    public Parameters parameters(EstimationMethod method, @Nullable JsonNode given) {
        if (given == null || given.isNull()) {
            return new Parameters(method, json.createObjectNode(), json);
        }
        if (!given.isObject()) {
            throw Problem.unusable("'parameters' must be an object.").parameter("parameters");
        }
        return new Parameters(method, given, json);
    }

    List<MethodDescription> describeAll() {
        return byId.values().stream()
                .map(method ->
                        new MethodDescription(method.id(), method.description(), method.inputs(), schemaOf(method)))
                .toList();
    }

    private JsonNode schemaOf(EstimationMethod method) {
        ObjectNode schema = json.createObjectNode()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("type", "object")
                .put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        for (Record defaults : Parameters.defaultsOf(method)) {
            JsonNode values = json.valueToTree(defaults);
            descriptionOf(defaults).forEachEntry((name, property) -> {
                if (values.hasNonNull(name)) {
                    ((ObjectNode) property).set("default", values.get(name));
                }
                properties.set(name, property);
            });
        }
        return schema;
    }

    private JsonNode descriptionOf(Record defaults) {
        try {
            String file = "parameters/" + defaults.getClass().getSimpleName() + ".json";
            return json.readTree(new ClassPathResource(file).getContentAsByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
