package org.firedamp.formats.netcdf;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The attributes of a group or a variable. */
public final class Attributes {
    private final Map<String, Value> values;

    Attributes(Map<String, Value> values) {
        this.values = values;
    }

    /** Empty if there is no such attribute. Numbers are written out. */
    public String text(String name) {
        Value value = values.get(name);
        if (value == null) {
            return "";
        }
        return value.type() == null
                ? value.text()
                : value.numbers().stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    /** None if there is no such attribute. Numbers that were written as text count too. */
    public double[] numbers(String name) {
        Value value = values.get(name);
        if (value != null && value.type() != null) {
            return value.numbers().stream().mapToDouble(Double::doubleValue).toArray();
        }
        try {
            return Arrays.stream(text(name).split("[,\\s]+", 16))
                    .filter(word -> !word.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        } catch (NumberFormatException e) {
            return new double[0];
        }
    }

    public OptionalDouble number(String name) {
        return Arrays.stream(numbers(name)).findFirst();
    }

    Optional<NumberType> type(String name) {
        return Optional.ofNullable(values.get(name)).map(Value::type);
    }

    record Value(@Nullable NumberType type, List<Double> numbers, String text) {
        /** No attribute that is read is longer, and a parsed number takes many times its size in the file. */
        private static final int MAX_ITEMS = 1024;

        static Value of(Element element, ByteBuffer data) {
            int size = element.bytes();
            IntStream offsets = IntStream.range(0, Math.min(MAX_ITEMS, data.limit() / Math.max(size, 1)))
                    .map(item -> item * size);
            if (element instanceof Element.Numeric numeric) {
                NumberType type = numeric.type();
                return new Value(
                        type, offsets.mapToObj(at -> type.get(data, at)).toList(), "");
            } else if (element instanceof Element.Text text) {
                return ofText(offsets.limit(16)
                        .mapToObj(at -> text.decoder().apply(data.slice(at, size)))
                        .collect(Collectors.joining(" ")));
            }
            return ofText(element instanceof Element.Letter ? Element.decode(data) : "");
        }

        private static Value ofText(String text) {
            return new Value(null, List.of(), text);
        }
    }
}
