package org.firedamp.service.openapi;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a record as Jackson writes them: its components, and the methods that are marked as properties. */
final class RecordFields {
    private static final Set<JsonInclude.Include> OMITTING =
            Set.of(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_EMPTY);

    record Field(Method accessor) {
        boolean isNullable() {
            return accessor.getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
        }

        /** Whether the field is left out where it would be null. */
        boolean omittable() {
            return Stream.of(accessor, accessor.getDeclaringClass())
                    .map(element -> element.getAnnotation(JsonInclude.class))
                    .anyMatch(included -> included != null && OMITTING.contains(included.value()));
        }

        /** For a list or a map. */
        boolean holdsNulls() {
            if (accessor.getAnnotatedReturnType() instanceof AnnotatedParameterizedType generic) {
                AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
                return arguments[arguments.length - 1].isAnnotationPresent(Nullable.class);
            }
            return false;
        }

        /** A request's record takes null for what it needs, so as to refuse that in its own words. */
        boolean isDemanded() {
            Schema declared = accessor.getAnnotation(Schema.class);
            return declared != null && declared.requiredMode() == Schema.RequiredMode.REQUIRED;
        }
    }

    private RecordFields() {}

    static Map<String, Field> of(Class<?> record) {
        Map<String, Field> fields = new TreeMap<>();
        Stream.concat(
                        Stream.of(record.getRecordComponents()).map(RecordComponent::getAccessor),
                        Stream.of(record.getDeclaredMethods())
                                .filter(method -> method.isAnnotationPresent(JsonProperty.class)))
                .forEach(accessor -> add(accessor, fields));
        return fields;
    }

    private static void add(Method accessor, Map<String, Field> fields) {
        if (accessor.isAnnotationPresent(JsonUnwrapped.class)) {
            Map<String, Field> inner = of(accessor.getReturnType());
            JsonIgnoreProperties ignored = accessor.getAnnotation(JsonIgnoreProperties.class);
            if (ignored != null) {
                Stream.of(ignored.value()).forEach(inner::remove);
            }
            fields.putAll(inner);
        } else if (!accessor.isAnnotationPresent(JsonIgnore.class)) {
            JsonProperty renamed = accessor.getAnnotation(JsonProperty.class);
            fields.put(
                    renamed == null || renamed.value().isEmpty() ? accessor.getName() : renamed.value(),
                    new Field(accessor));
        }
    }
}
