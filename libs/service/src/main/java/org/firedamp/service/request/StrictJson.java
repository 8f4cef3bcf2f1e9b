package org.firedamp.service.request;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.function.Function;
import org.firedamp.service.problem.Problem;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.std.StdScalarDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.module.SimpleModule;

/** Reads only text that PostgreSQL can store, finite numbers, and only times that say their zone. */
@Component
class StrictJson extends SimpleModule {

    StrictJson() {
        addDeserializer(String.class, new FromText<>(String.class, StrictJson::storable));
        addDeserializer(Instant.class, new FromText<>(Instant.class, Times::parse));
        addDeserializer(Double.class, new FiniteNumber(Double.class));
        addDeserializer(double.class, new FiniteNumber(double.class));
    }

    private static String storable(String text) {
        if (text.indexOf('\0') >= 0) {
            throw Problem.unusable("Text cannot hold the character NUL. Remove it.");
        }
        return text;
    }

    private static final class FiniteNumber extends StdScalarDeserializer<Double> {

        FiniteNumber(Class<Double> type) {
            super(type);
        }

        @Override
        public Double deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.currentToken().isNumeric() || !Double.isFinite(parser.getDoubleValue())) {
                throw MismatchedInputException.from(parser, handledType(), "not a finite number");
            }
            return parser.getDoubleValue();
        }

        /** A number that must be there is never taken for zero. */
        @Override
        public @Nullable Object getNullValue(DeserializationContext context) {
            return handledType().isPrimitive() ? context.reportInputMismatch(this, "no number") : null;
        }
    }

    private static final class FromText<T> extends StdScalarDeserializer<T> {
        private final Function<String, T> reader;

        FromText(Class<T> type, Function<String, T> reader) {
            super(type);
            this.reader = reader;
        }

        @Override
        public T deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.hasToken(JsonToken.VALUE_STRING)) {
                throw MismatchedInputException.from(parser, handledType(), "not a string");
            }
            try {
                return reader.apply(parser.getString());
            } catch (DateTimeException e) {
                throw MismatchedInputException.from(parser, handledType(), "not a time")
                        .withCause(e);
            }
        }
    }
}
