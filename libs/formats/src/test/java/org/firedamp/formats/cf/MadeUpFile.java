package org.firedamp.formats.cf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes a classic NetCDF file of doubles. Attributes are written {@code "units=m"}. */
final class MadeUpFile {
    private final List<String> axes = new ArrayList<>();
    private final List<String> attributes;
    private final Map<String, Array> arrays = new LinkedHashMap<>();

    MadeUpFile(String... attributes) {
        this.attributes = List.of(attributes);
    }

    /** Adds an axis with its coordinate. */
    MadeUpFile axis(String name, String units, double... values) {
        axes.add(name + "=" + values.length);
        return with(name, name, units, values);
    }

    MadeUpFile dimension(String name, int length) {
        axes.add(name + "=" + length);
        return this;
    }

    /** The values repeat until the array is full. */
    MadeUpFile with(String name, String along, String units, double... values) {
        List<Integer> ids = new ArrayList<>();
        int size = 1;
        for (String axis : along.isEmpty() ? new String[0] : along.split(" ", -1)) {
            String declared = axes.stream()
                    .filter(text -> text.startsWith(axis + "="))
                    .findFirst()
                    .orElseThrow();
            ids.add(axes.indexOf(declared));
            size *= Integer.parseInt(declared.substring(axis.length() + 1));
        }
        double[] cells = IntStream.range(0, size)
                .mapToDouble(cell -> values[cell % values.length])
                .toArray();
        arrays.put(name, new Array(ids, new ArrayList<>(List.of("units=" + units)), DoubleBuffer.wrap(cells)));
        return this;
    }

    MadeUpFile describing(String name, String attribute) {
        Objects.requireNonNull(arrays.get(name)).attributes().add(attribute);
        return this;
    }

    MadeUpFile without(String name) {
        arrays.remove(name);
        return this;
    }

    byte[] bytes() {
        try {
            ByteArrayOutputStream bytes = header(header(0).size());
            DataOutputStream out = new DataOutputStream(bytes);
            for (Array array : arrays.values()) {
                for (double value : array.cells().array()) {
                    out.writeDouble(value);
                }
            }
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ByteArrayOutputStream header(int dataStart) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes("CDF\u0001");
        ints(out, 0, 10, axes.size());
        for (String axis : axes) {
            String[] parts = axis.split("=", 2);
            text(out, parts[0]);
            ints(out, Integer.parseInt(parts[1]));
        }
        attributes(out, attributes);
        ints(out, 11, arrays.size());
        int begin = dataStart;
        for (Map.Entry<String, Array> entry : arrays.entrySet()) {
            Array array = entry.getValue();
            text(out, entry.getKey());
            ints(out, array.axes().size());
            ints(out, array.axes().stream().mapToInt(Integer::intValue).toArray());
            attributes(out, array.attributes());
            ints(out, 6, 8 * array.cells().limit(), begin);
            begin += 8 * array.cells().limit();
        }
        return bytes;
    }

    private static void attributes(DataOutputStream out, List<String> attributes) throws IOException {
        ints(out, 12, attributes.size());
        for (String attribute : attributes) {
            String[] parts = attribute.split("=", 2);
            text(out, parts[0]);
            ints(out, 2);
            text(out, parts[1]);
        }
    }

    private static void text(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(Arrays.copyOf(bytes, (bytes.length + 3) / 4 * 4));
    }

    private static void ints(DataOutputStream out, int... values) throws IOException {
        for (int value : values) {
            out.writeInt(value);
        }
    }

    private record Array(List<Integer> axes, List<String> attributes, DoubleBuffer cells) {}
}
