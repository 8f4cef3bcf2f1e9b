package org.firedamp.launcher;

import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.firedamp.testing.Api;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The served OpenAPI document, as a judge of requests and answers. It allows no field that it does not name. */
final class ApiDocument {
    static final String JSON = "application/json";
    private static final SchemaRegistry VALIDATORS = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            registry -> registry.schemaRegistryConfig(
                    SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()));

    record Operation(String method, String path, JsonNode definition) {
        boolean takes(String otherMethod, String target) {
            return method.equals(otherMethod)
                    && target.replaceFirst("\\?.*", "").matches(path.replaceAll("\\{\\w+}", "[^/]+"));
        }

        List<JsonNode> parameters() {
            return definition.path("parameters").valueStream().toList();
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    final JsonNode root;
    final List<Operation> operations = new ArrayList<>();
    private final JsonNode strictSchemas;
    private final Map<JsonNode, Schema> validators = new HashMap<>();

    ApiDocument(JsonNode root) {
        this.root = root;
        root.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, definition) ->
                        operations.add(new Operation(method.toUpperCase(Locale.ROOT), path, definition))));
        strictSchemas = asDefinitions(root.at("/components/schemas"));
        for (JsonNode schema : strictSchemas) {
            if (schema.has("properties")) {
                ((ObjectNode) schema).put("additionalProperties", false);
            }
        }
    }

    /** A path without variables wins, as /estimates/publication does over /estimates/{id}. */
    Optional<Operation> operationFor(String method, String target) {
        return operations.stream()
                .filter(operation -> operation.takes(method, target))
                .min(Comparator.comparing(operation -> operation.path().contains("{")));
    }

    JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? root.at(node.get("$ref").asString().substring(1)) : node;
    }

    List<String> faultsOf(Operation operation, Api.Answer answer) {
        JsonNode promised = resolve(operation.definition().path("responses").path(String.valueOf(answer.status())));
        if (promised.isMissingNode()) {
            return List.of("the status " + answer.status() + " is not documented");
        }
        if (answer.status() == 204) {
            return promised.has("content") ? List.of("a body is documented for 204") : List.of();
        }
        String type = typeOf(answer);
        JsonNode body = promised.path("content").path(type);
        if (body.isMissingNode()) {
            return List.of("the type '" + type + "' is not documented for " + answer.status());
        }
        return type.endsWith("json") ? faultsOf(body.get("schema"), answer.json()) : List.of();
    }

    List<String> faultsOf(JsonNode schema, JsonNode value) {
        return validators
                .computeIfAbsent(
                        schema,
                        unseen -> VALIDATORS.getSchema(asDefinitions(unseen).set("$defs", strictSchemas)))
                .validate(value)
                .stream()
                .map(fault ->
                        fault.getInstanceLocation().toString().replaceAll("/\\d+", "/*") + ": " + fault.getMessage())
                .distinct()
                .toList();
    }

    /** The name of the schema that a value fits, of those that a body may have. */
    Optional<String> schemaNameOf(JsonNode body, JsonNode value) {
        JsonNode schema = body.path("content").path(JSON).path("schema");
        return (schema.has("anyOf") ? schema.get("anyOf").valueStream() : Stream.of(schema))
                .filter(choice -> choice.has("$ref") && faultsOf(choice, value).isEmpty())
                .map(choice -> choice.get("$ref").asString().replaceFirst(".*/", ""))
                .findFirst();
    }

    static String typeOf(Api.Answer answer) {
        return answer.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
    }

    private static ObjectNode asDefinitions(JsonNode schemas) {
        return (ObjectNode)
                JsonMapper.shared().readTree(schemas.toString().replace("#/components/schemas/", "#/$defs/"));
    }
}
