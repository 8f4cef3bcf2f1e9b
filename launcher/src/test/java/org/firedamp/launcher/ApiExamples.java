package org.firedamp.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** Makes the OpenAPI document's examples: for each schema the walk's first request or answer, with short lists. */
final class ApiExamples {
    static final Path FRESH = Path.of("target", "examples.json");
    static final String REMEDY =
            "for examples that fit, copy launcher/" + FRESH + " to gateway/src/main/resources/openapi/";

    /** Enough for a box or a small ring. */
    private static final int MOST_PLAIN_ITEMS = 5;

    private static final Set<String> LONG_OBJECTS = Set.of("diagnostics", "parameters");

    private ApiExamples() {}

    static void write(ApiWalk walk) throws IOException {
        Map<String, JsonNode> examples = new TreeMap<>();
        for (ApiWalk.Exchange exchange : walk.listed) {
            if (exchange.succeeded() && exchange.who().compareTo(RouteTable.Who.OWNER) >= 0) {
                walk.document
                        .operationFor(exchange.row().method(), exchange.target())
                        .ifPresent(operation -> {
                            JsonNode definition = operation.definition();
                            keep(exchange.sentJson(), definition.path("requestBody"), walk.document, examples);
                            if (ApiDocument.typeOf(exchange.answer()).equals(ApiDocument.JSON)) {
                                keep(
                                        exchange.answer().text(),
                                        definition.at("/responses/"
                                                + exchange.answer().status()),
                                        walk.document,
                                        examples);
                            }
                        });
            }
        }
        Files.writeString(
                FRESH,
                examples.entrySet().stream()
                        .map(example -> "  \"" + example.getKey() + "\": " + example.getValue())
                        .collect(Collectors.joining(",\n", "{\n", "\n}\n"))
                        .replaceAll("\"fd_[^\"]+", "\"fd_..."));
    }

    private static void keep(String json, JsonNode body, ApiDocument document, Map<String, JsonNode> examples) {
        if (!json.isEmpty()) {
            JsonNode value = shortened(JsonMapper.shared().readTree(json));
            document.schemaNameOf(body, value).ifPresent(name -> examples.putIfAbsent(name, value));
        }
    }

    private static JsonNode shortened(JsonNode value) {
        if (value instanceof ArrayNode list) {
            int most = list.path(0).isObject() ? 1 : MOST_PLAIN_ITEMS;
            return list.arrayNode()
                    .addAll(list.valueStream()
                            .limit(most)
                            .map(ApiExamples::shortened)
                            .toList());
        }
        if (value.isString() && value.asString().lines().count() > MOST_PLAIN_ITEMS) {
            return StringNode.valueOf(
                    value.asString().lines().limit(MOST_PLAIN_ITEMS).collect(Collectors.joining("\n")));
        }
        if (value instanceof ObjectNode object) {
            object.properties().forEach(field -> field.setValue(shortened(field.getValue())));
            for (String name : LONG_OBJECTS) {
                if (object.get(name) instanceof ObjectNode inner
                        && inner.toString().length() > 500) {
                    inner.removeIf(JsonNode::isContainer);
                }
            }
        }
        return value;
    }
}
