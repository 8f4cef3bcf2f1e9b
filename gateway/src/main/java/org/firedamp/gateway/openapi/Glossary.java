package org.firedamp.gateway.openapi;

import io.swagger.v3.core.util.Yaml31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;

/**
 * Words for the names that recur, from {@code openapi/glossary.yaml}. What a controller or record says itself stays.
 * An entry's key is a list of names, each bare or after its schema's name or its operation's id; the longer one wins.
 */
record Glossary(
        String introduction,
        Map<String, String> schemas,
        Map<String, String> fields,
        Map<String, String> operations,
        Map<String, String> parameters,
        Map<String, Object> parameterExamples,
        Map<Integer, ProblemAnswers.Kind> problems) {

    static Glossary read() {
        try (InputStream file = new ClassPathResource("openapi/glossary.yaml").getInputStream()) {
            Glossary listed = Yaml31.mapper().readValue(file, Glossary.class);
            return new Glossary(
                    listed.introduction,
                    byName(listed.schemas),
                    byName(listed.fields),
                    byName(listed.operations),
                    byName(listed.parameters),
                    byName(listed.parameterExamples),
                    listed.problems);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static <T> Map<String, T> byName(Map<String, T> entries) {
        return entries.entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey().split(" +")).map(name -> Map.entry(name, entry.getValue())))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    void describe(OpenAPI document) {
        document.getComponents().getSchemas().forEach(this::describeSchema);
        document.getPaths()
                .forEach(
                        (path, item) -> item.readOperations().forEach(operation -> describeOperation(path, operation)));
    }

    private void describeSchema(String name, Schema<?> schema) {
        if (schema.getDescription() == null) {
            schema.setDescription(schemas.get(name.matches("Page[A-Z].*") ? "Page" : name));
        }
        if (schema.getProperties() != null) {
            schema.getProperties()
                    .forEach((field, property) -> property.setDescription(Units.state(
                            field,
                            property,
                            property.getDescription() == null
                                    ? find(fields, name, field)
                                    : property.getDescription())));
        }
    }

    private void describeOperation(String path, Operation operation) {
        String id = operation.getOperationId();
        if (operation.getDescription() == null) {
            operation.setDescription(operations.get(id));
        }
        for (Parameter parameter : Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
            // In a path, what an id is of follows from the step before it.
            String scope = parameter.getIn().equals("path")
                    ? path.replaceFirst(".*/(\\w+)/\\{" + parameter.getName() + "}.*", "$1")
                    : id;
            String name = parameter.getName();
            parameter.setDescription(Units.state(
                    name,
                    parameter.getSchema(),
                    parameter.getDescription() == null ? find(parameters, scope, name) : parameter.getDescription()));
            exemplify(parameter, find(parameterExamples, scope, name));
        }
    }

    /** Swagger UI would fill an optional parameter's own example into every request, so that goes in its schema. */
    private static void exemplify(Parameter parameter, @Nullable Object listed) {
        Schema<Object> schema = schemaOf(parameter);
        Set<String> types = Objects.requireNonNullElse(schema.getTypes(), Set.of());
        Object example = listed;
        if (schema.getEnum() != null) {
            example = schema.getEnum().get(0);
        } else if (types.contains("boolean")) {
            example = true;
        } else if ("uuid".equals(schema.getFormat())) {
            example = "6f1c2a34-8d0e-4b57-9a11-3c5e7f902b68";
        } else if (listed != null && types.contains("array")) {
            example = List.of(listed);
        }
        if (example != null) {
            schema.setExamples(List.of(example));
            if (Boolean.TRUE.equals(parameter.getRequired())) {
                parameter.setExample(example);
            }
        }
    }

    @SuppressWarnings("unchecked") // The library's parameter has a raw schema.
    private static Schema<Object> schemaOf(Parameter parameter) {
        return parameter.getSchema();
    }

    private static <T> @Nullable T find(Map<String, T> entries, String scope, String name) {
        return entries.getOrDefault(scope + "." + name, entries.get(name));
    }
}
