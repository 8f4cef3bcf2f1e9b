package org.firedamp.formats.cf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Writes a classic NetCDF file of doubles and texts. Attributes are written {@code "units=m"}. */
public final class MadeUpFile {
    private static final int CHAR = 2;
    private static final int DOUBLE = 6;
    private static final int TEXT_BYTES = 48;

    private final List<String> axes = new ArrayList<>();
    private final List<String> attributes;
    private final Map<String, Array> arrays = new LinkedHashMap<>();

    public MadeUpFile(String... attributes) {
        this.attributes = List.of(attributes);
    }

    /** Adds an axis with its coordinate. */
    public MadeUpFile axis(String name, String units, double... values) {
        axes.add(name + "=" + values.length);
        return with(name, name, units, values);
    }

    public MadeUpFile dimension(String name, int length) {
        axes.add(name + "=" + length);
        return this;
    }

    /** The values repeat until the array is full. */
    public MadeUpFile with(String name, String along, String units, double... values) {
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
        ByteBuffer cells = ByteBuffer.allocate(8 * size);
        IntStream.range(0, size).forEach(cell -> cells.putDouble(values[cell % values.length]));
        arrays.put(name, new Array(ids, new ArrayList<>(List.of("units=" + units)), DOUBLE, cells));
        return this;
    }

    /** One text for each step of an axis. */
    public MadeUpFile texts(String name, String along, String... texts) {
        String letters = name + "_letters";
        dimension(letters, TEXT_BYTES).with(name, along + " " + letters, "", 0);
        ByteBuffer cells = ByteBuffer.allocate(TEXT_BYTES * texts.length);
        IntStream.range(0, texts.length).forEach(i -> cells.put(TEXT_BYTES * i, texts[i].getBytes(UTF_8)));
        arrays.put(name, new Array(Objects.requireNonNull(arrays.get(name)).axes(), new ArrayList<>(), CHAR, cells));
        return this;
    }

    public MadeUpFile describing(String name, String attribute) {
        Objects.requireNonNull(arrays.get(name)).attributes().add(attribute);
        return this;
    }

    public MadeUpFile without(String name) {
        arrays.remove(name);
        return this;
    }

    public byte[] bytes() {
        try {
            ByteArrayOutputStream bytes = header(header(0).size());
            DataOutputStream out = new DataOutputStream(bytes);
            for (Array array : arrays.values()) {
                out.write(array.cells().array());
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
            ints(out, array.type(), array.cells().limit(), begin);
            begin += array.cells().limit();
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

    private record Array(List<Integer> axes, List<String> attributes, int type, ByteBuffer cells) {}
}
