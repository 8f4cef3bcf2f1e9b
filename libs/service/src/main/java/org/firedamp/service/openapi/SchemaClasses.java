package org.firedamp.service.openapi;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;

/** Notes on each schema the class that it was made from, which the library forgets. */
@Component
class SchemaClasses implements ModelConverter {
    private static final String NOTE = "x-class";

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> chain) {
        Schema<?> resolved = chain.hasNext() ? chain.next().resolve(type, context, chain) : null;
        Class<?> source = Json31.mapper().constructType(type.getType()).getRawClass();
        if (resolved != null
                && source.getName().startsWith("org.firedamp.")
                && (source.isRecord() || source.isInterface())) {
            String name = resolved.get$ref() == null ? resolved.getName() : nameIn(resolved);
            Schema<?> defined = name == null ? null : context.getDefinedModels().get(name);
            if (defined != null) {
                defined.addExtension(NOTE, source.getName());
            }
        }
        return resolved;
    }

    static String nameIn(Schema<?> reference) {
        return reference.get$ref().substring(Components.COMPONENTS_SCHEMAS_REF.length());
    }

    /** The note is for one reader, and no part of the document. */
    static Optional<Class<?>> takeFrom(Schema<?> schema) {
        return Optional.ofNullable(schema.getExtensions())
                .map(notes -> notes.remove(NOTE))
                .map(name -> ClassUtils.resolveClassName(name.toString(), SchemaClasses.class.getClassLoader()));
    }
}
