package org.firedamp.service.openapi;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.service.problem.ProblemBody;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.converters.ModelConverterRegistrar;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;

/** Makes the schemas say what the records say: which fields are always there, and which may be null by JSpecify. */
@Lazy
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class ExactSchemas implements OpenApiCustomizer {
    private static final String NULL = "null";

    /** Springdoc's beans are lazy here, and nothing else asks for the one that installs the converters. */
    ExactSchemas(@SuppressWarnings("unused") ModelConverterRegistrar converters) {}

    @Override
    public void customise(OpenAPI document) {
        define(ProblemBody.class, document);
        Set<String> requests = new HashSet<>();
        List<Operation> operations = document.getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .toList();
        operations.stream()
                .flatMap(operation -> Stream.ofNullable(operation.getParameters()))
                .flatMap(List::stream)
                .forEach(parameter -> forbidNull(parameter.getSchema()));
        operations.stream()
                .flatMap(operation -> Stream.ofNullable(operation.getRequestBody()))
                .flatMap(body -> body.getContent().values().stream())
                .forEach(type -> collect(type.getSchema(), document, requests));
        Set<String> done = new HashSet<>();
        // An interface brings further schemas with it.
        while (done.size() < document.getComponents().getSchemas().size()) {
            for (String name : List.copyOf(document.getComponents().getSchemas().keySet())) {
                Schema<?> schema = document.getComponents().getSchemas().get(name);
                if (schema != null && done.add(name)) {
                    SchemaClasses.takeFrom(schema)
                            .ifPresent(source -> amend(schema, source, requests.contains(name), document));
                }
            }
        }
    }

    private static void collect(@Nullable Schema<?> schema, OpenAPI document, Set<String> names) {
        if (schema == null) {
            return;
        }
        if (schema.get$ref() != null && names.add(SchemaClasses.nameIn(schema))) {
            collect(document.getComponents().getSchemas().get(SchemaClasses.nameIn(schema)), document, names);
        }
        collect(schema.getItems(), document, names);
        if (schema.getProperties() != null) {
            schema.getProperties().values().forEach(field -> collect(field, document, names));
        }
    }

    private static void amend(Schema<?> schema, Class<?> source, boolean isRequest, OpenAPI document) {
        if (source.isInterface()) {
            schema.setProperties(null);
            implementations(source).forEach(record -> schema.addAnyOfItem(define(record, document)));
        } else if (schema.getProperties() != null) {
            amendFields(schema, RecordFields.of(source), isRequest);
        }
    }

    private static void amendFields(Schema<?> schema, Map<String, RecordFields.Field> fields, boolean isRequest) {
        schema.getProperties().keySet().retainAll(fields.keySet());
        List<String> required = new ArrayList<>();
        fields.forEach((name, field) -> {
            Schema<?> property = schema.getProperties().get(name);
            boolean mayLack = field.isNullable() && !field.isDemanded();
            if (!mayLack || !(isRequest || field.omittable())) {
                required.add(name);
            }
            if (mayLack && !field.omittable()) {
                allowNull(property);
            }
            if (property != null && field.holdsNulls() && !isRequest) {
                allowNull(
                        property.getAdditionalProperties() instanceof Schema<?> values ? values : property.getItems());
            }
        });
        schema.setRequired(required);
        if (isRequest) {
            schema.setAdditionalProperties(false);
        }
    }

    /** A query has no way to say null: an optional parameter is left out. */
    private static void forbidNull(Schema<?> schema) {
        if (schema.getTypes() != null) {
            schema.setTypes(schema.getTypes().stream()
                    .filter(type -> !type.equals(NULL))
                    .collect(Collectors.toSet()));
        }
    }

    /** Records that unwrap the same record share its fields' schemas, so one may come here twice. */
    private static void allowNull(@Nullable Schema<?> schema) {
        if (schema == null) {
            return;
        }
        if (schema.get$ref() != null) {
            schema.addAnyOfItem(new JsonSchema().$ref(schema.get$ref()));
            schema.addAnyOfItem(new JsonSchema().types(Set.of(NULL)));
            schema.set$ref(null);
            schema.setTypes(null);
        } else if (schema.getTypes() != null && !schema.getTypes().isEmpty()) {
            schema.setTypes(new LinkedHashSet<>(schema.getTypes()));
            schema.addType(NULL);
            if (schema.getEnum() != null && !schema.getEnum().contains(null)) {
                schema.addEnumItemObject(null);
            }
        }
    }

    /** Looked for in the interface's own service. */
    private static Stream<Class<?>> implementations(Class<?> type) {
        var finder = new ClassPathScanningCandidateComponentProvider(false);
        finder.addIncludeFilter(new AssignableTypeFilter(type));
        return finder.findCandidateComponents(ClassUtils.getPackageName(type.getPackageName())).stream()
                .map(found -> Objects.requireNonNull(found.getBeanClassName()))
                .sorted()
                .map(name -> ClassUtils.resolveClassName(name, type.getClassLoader()));
    }

    private static Schema<?> define(Class<?> record, OpenAPI document) {
        ResolvedSchema resolved =
                ModelConverters.getInstance(true).resolveAsResolvedSchema(new AnnotatedType(record).resolveAsRef(true));
        resolved.referencedSchemas.forEach(document.getComponents().getSchemas()::putIfAbsent);
        return resolved.schema;
    }
}
