package org.firedamp.launcher.command;

import static org.firedamp.launcher.command.GatewayCommand.require;
import static org.firedamp.launcher.terminal.Cells.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.firedamp.launcher.client.Exit;
import org.firedamp.launcher.client.Failure;
import org.firedamp.launcher.client.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns {@code name=value} into JSON of the type that the method's schema gives. The gateway checks the ranges. */
final class TypedParameters {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private TypedParameters() {}

    static ObjectNode of(List<String> assignments, JsonNode method) {
        JsonNode schemas = method.path("parameters").path("properties");
        ObjectNode parameters = NODES.objectNode();
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            String name = parts[0];
            require(
                    parts.length == 2,
                    "'" + assignment + "' is not NAME=VALUE. A dataset goes after --dataset, a source after --source.");
            if (!schemas.has(name)) {
                throw unknown(name, schemas, text(method, "id"));
            }
            JsonNode value = valueOf(name, parts[1].strip(), schemas.get(name));
            if (parameters.has(name) && value instanceof ArrayNode more) {
                parameters.withArrayProperty(name).addAll(more);
            } else {
                require(!parameters.has(name), name + " is given twice. Give it once.");
                parameters.set(name, value);
            }
        }
        return parameters;
    }

    /** How a value is written, such as {@code integer,...} or {@code start/end,...}. */
    static String formOf(JsonNode schema) {
        if (schema.has("enum")) {
            return text(schema, "enum").replace(", ", "|");
        }
        return switch (text(schema, "type")) {
            case "array" -> formOf(schema.path("items")) + ",...";
            case "object" -> String.join("/", schema.path("properties").propertyNames());
            case "boolean" -> "true|false";
            case "string" -> schema.has("format") ? text(schema, "format") : "text";
            default -> text(schema, "type");
        };
    }

    private static JsonNode valueOf(String name, String value, JsonNode schema) {
        String type = text(schema, "type");
        require(!value.isEmpty(), name + " has an empty value. Write it as " + formOf(schema) + ", or leave it out.");
        try {
            return switch (type) {
                case "number" -> NODES.numberNode(new BigDecimal(value));
                case "integer" -> NODES.numberNode(new BigInteger(value));
                case "boolean" -> {
                    require(value.matches("(?i)true|false"), malformed(name, value, schema));
                    yield NODES.booleanNode(Boolean.parseBoolean(value));
                }
                case "array" -> value.startsWith("[") ? jsonOf(name, value) : listOf(name, value, schema);
                case "object" -> value.startsWith("{") ? jsonOf(name, value) : partsOf(name, value, schema);
                default -> NODES.stringNode(value);
            };
        } catch (NumberFormatException e) {
            String hint = type.equals("number") && value.contains(",") ? " The decimal mark is a point." : "";
            throw new Failure(Exit.USAGE, malformed(name, value, schema) + hint, e);
        }
    }

    private static JsonNode listOf(String name, String value, JsonNode schema) {
        ArrayNode list = NODES.arrayNode();
        (value.startsWith("{") ? Stream.of(value) : Stream.of(value.split(",", -1)))
                .forEach(item -> list.add(valueOf(name, item.strip(), schema.path("items"))));
        return list;
    }

    private static JsonNode partsOf(String name, String value, JsonNode schema) {
        JsonNode schemas = schema.path("properties");
        List<String> fields = List.copyOf(schemas.propertyNames());
        String[] parts = value.split("/", -1);
        require(parts.length == fields.size(), malformed(name, value, schema));
        ObjectNode object = NODES.objectNode();
        for (int i = 0; i < parts.length; i++) {
            String field = fields.get(i);
            object.set(field, valueOf(name + "." + field, parts[i].strip(), schemas.get(field)));
        }
        return object;
    }

    private static JsonNode jsonOf(String name, String value) {
        return Json.read(value)
                .orElseThrow(() -> new Failure(
                        Exit.USAGE, name + ": '" + value + "' is not JSON. Put single quotes around the whole."));
    }

    private static String malformed(String name, String value, JsonNode schema) {
        return name + " takes " + formOf(schema) + ", not '" + value + "'.";
    }

    private static Failure unknown(String name, JsonNode schemas, String method) {
        List<String> alike = schemas.propertyNames().stream()
                .filter(known -> !letters(name).isEmpty() && letters(known).contains(letters(name)))
                .toList();
        return new Failure(
                Exit.USAGE,
                method + " has no parameter '" + name + "'. "
                        + (alike.isEmpty() ? "" : "Did you mean " + String.join(" or ", alike) + "? ")
                        + "'run " + method + " --describe' lists them.");
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
