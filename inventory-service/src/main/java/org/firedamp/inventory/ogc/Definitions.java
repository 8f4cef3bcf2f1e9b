package org.firedamp.inventory.ogc;

import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What the routes and features look like. GIS programs read OpenAPI 3.0, and the API's own document is in 3.1. */
@Component
class Definitions {
    private static final Map<Class<?>, String> TYPES =
            Map.of(Boolean.class, "boolean", Integer.class, "integer", Double.class, "number");
    private static final Map<Class<?>, String> FORMATS = Map.of(Instant.class, "date-time", LocalDate.class, "date");

    private final JsonMapper json;
    private final JsonNode template;

    Definitions(JsonMapper json, List<Layer<?>> layers) throws IOException {
        this.json = json;
        template = json.readTree(new ClassPathResource("ogc/openapi.json").getContentAsByteArray());
        template.withObject("/components/parameters/limit/schema")
                .put("default", ItemsQuery.DEFAULT_LIMIT)
                .put("maximum", ItemsQuery.LARGEST_LIMIT);
        ArrayNode ids = template.withArray("/components/parameters/collectionId/schema/enum");
        layers.forEach(layer -> ids.add(layer.id()));
    }

    JsonNode openApi(String root) {
        JsonNode document = template.deepCopy();
        document.withArrayProperty("servers").addObject().put("url", root);
        return document;
    }

    /** The JSON Schema of a layer's features. */
    JsonNode schemaOf(Layer<?> layer) {
        ObjectNode schema = json.createObjectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", layer.title())
                .put("type", "object");
        ObjectNode properties = schema.withObject("/properties/properties")
                .put("type", "object")
                .putObject("properties");
        for (RecordComponent field : layer.properties().getRecordComponents()) {
            ObjectNode property = properties.putObject(field.getName());
            String type = TYPES.getOrDefault(ClassUtils.resolvePrimitiveIfNecessary(field.getType()), "string");
            if (field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                property.putArray("type").add(type).add("null");
            } else {
                property.put("type", type);
            }
            if (FORMATS.containsKey(field.getType())) {
                property.put("format", FORMATS.get(field.getType()));
            }
            Schema described = field.getAccessor().getAnnotation(Schema.class);
            if (described != null) {
                property.put("description", described.description());
            }
        }
        return schema;
    }
}
