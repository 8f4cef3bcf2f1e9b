package org.firedamp.service.openapi;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a record as Jackson writes them. */
final class RecordFields {

    /** @param omittable whether the field is left out where it would be null */
    record Field(RecordComponent component, boolean omittable) {
        boolean isNullable() {
            return component.getAnnotatedType().isAnnotationPresent(Nullable.class);
        }

        /** For a list or a map. */
        boolean holdsNulls() {
            if (component.getAnnotatedType() instanceof AnnotatedParameterizedType generic) {
                AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
                return arguments[arguments.length - 1].isAnnotationPresent(Nullable.class);
            }
            return false;
        }

        /** A request's record takes null for what it needs, so as to refuse that in its own words. */
        boolean isDemanded() {
            Schema declared = component.getAccessor().getAnnotation(Schema.class);
            return declared != null && declared.requiredMode() == Schema.RequiredMode.REQUIRED;
        }
    }

    private RecordFields() {}

    static Map<String, Field> of(Class<?> record) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (RecordComponent component : record.getRecordComponents()) {
            Method accessor = component.getAccessor();
            JsonProperty renamed = accessor.getAnnotation(JsonProperty.class);
            if (accessor.isAnnotationPresent(JsonUnwrapped.class)) {
                fields.putAll(unwrapped(component));
            } else if (!accessor.isAnnotationPresent(JsonIgnore.class)) {
                fields.put(
                        renamed == null || renamed.value().isEmpty() ? component.getName() : renamed.value(),
                        new Field(component, omitsNulls(accessor) || omitsNulls(record)));
            }
        }
        return fields;
    }

    private static Map<String, Field> unwrapped(RecordComponent component) {
        Map<String, Field> fields = of(component.getType());
        JsonIgnoreProperties ignored = component.getAccessor().getAnnotation(JsonIgnoreProperties.class);
        if (ignored != null) {
            Stream.of(ignored.value()).forEach(fields::remove);
        }
        return fields;
    }

    private static boolean omitsNulls(AnnotatedElement element) {
        JsonInclude included = element.getAnnotation(JsonInclude.class);
        return included != null && included.value() == JsonInclude.Include.NON_NULL;
    }
}
