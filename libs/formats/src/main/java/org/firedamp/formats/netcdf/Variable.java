package org.firedamp.formats.netcdf;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;

/** An array of numbers or of texts. */
public final class Variable {
    private static final int BLOCK_CELLS = 1 << 18;
    /** What a short text takes once it is a string. */
    private static final int TEXT_BYTES = 64;

    private final FileBytes file;
    private final String name;
    private final List<Dimension> stored;
    private final Attributes attributes;
    private final Element element;
    private final Supplier<Storage> storage;

    Variable(
            FileBytes file,
            String name,
            List<Dimension> stored,
            Attributes attributes,
            Element element,
            Supplier<Storage> storage) {
        this.file = file;
        this.name = name;
        this.stored = List.copyOf(stored);
        this.attributes = attributes;
        this.element = element;
        this.storage = storage;
    }

    public String name() {
        return name;
    }

    /** In the file's order. For an array of characters, without the last, along which each text runs. */
    public List<Dimension> dimensions() {
        return element instanceof Element.Letter && !stored.isEmpty() ? stored.subList(0, stored.size() - 1) : stored;
    }

    public Attributes attributes() {
        return attributes;
    }

    /** As the file writes it, or empty. */
    public String units() {
        String units = attributes.text("units");
        return units.isEmpty() ? attributes.text("Units") : units;
    }

    public boolean isText() {
        return element instanceof Element.Letter || element instanceof Element.Text;
    }

    /** All of it, in the file's order. */
    public Slice whole() {
        return Slice.of(dimensions());
    }

    /**
     * The unpacked values, NaN where one is missing. They repeat along axes of the slice that the variable lacks. An
     * axis of the variable that the slice lacks must have one step.
     */
    public double[] numbers(Slice slice) {
        if (!(element instanceof Element.Numeric numeric)) {
            throw new UnusableContentException(
                    "The variable " + quote(name) + " does not hold numbers. Choose another.");
        }
        requireRoom(slice, Double.BYTES);
        Packing packing = new Packing(name, numeric.type(), attributes);
        int cellBytes = numeric.bytes();
        Box box = new Box(slice);
        double[] values = new double[box.size];
        Arrays.fill(values, Double.NaN);
        box.read((bytes, offset, target, cells) -> {
            for (int cell = 0; cell < cells; cell++) {
                values[target + cell] = packing.unpack(bytes, offset + cell * cellBytes);
            }
        });
        if (box.isInOrder()) {
            return values;
        }
        int[] places = box.places();
        double[] arranged = new double[places.length];
        for (int cell = 0; cell < places.length; cell++) {
            arranged[cell] = places[cell] < 0 ? Double.NaN : values[places[cell]];
        }
        return arranged;
    }

    /** The texts, arranged as {@link #numbers} are, and empty where one is missing. */
    public List<String> texts(Slice slice) {
        if (!isText()) {
            throw new UnusableContentException("The variable " + quote(name) + " does not hold text. Choose another.");
        }
        int letters = stored.size() > dimensions().size()
                ? stored.get(stored.size() - 1).length()
                : 1;
        requireRoom(slice, TEXT_BYTES + (double) letters * element.bytes());
        Box box = new Box(slice);
        int width = letters * element.bytes();
        ByteBuffer raw = ByteBuffer.allocate(box.size * element.bytes());
        box.read((bytes, offset, target, cells) ->
                raw.put(target * element.bytes(), bytes, offset, cells * element.bytes()));
        String[] texts = new String[width == 0 ? 0 : raw.limit() / width];
        long length = 0;
        for (int cell = 0; cell < texts.length; cell++) {
            ByteBuffer text = raw.slice(cell * width, width);
            texts[cell] = element instanceof Element.Text kind ? kind.decoder().apply(text) : Element.decode(text);
            length += texts[cell].length();
            if (length > file.limits().memoryBytes()) {
                file.requireRoom((double) length, "The variable " + quote(name));
            }
        }
        return Arrays.stream(box.places())
                .mapToObj(place -> place < 0 || width == 0 ? "" : texts[place])
                .toList();
    }

    /**
     * Goes through a slice of any size in blocks of a few megabytes, in the order that is fastest for this variable.
     *
     * @throws LimitExceededException before the first block, if the slice has more cells than the limit on an array
     */
    public void forEachBlock(Slice slice, Consumer<Slice> action) {
        requireWithinLimit(slice.size());
        int rank = slice.counts().length;
        int[] cell = new int[rank];
        Arrays.fill(cell, 1);
        int[] chunk = cell.clone();
        int[] chunkShape = storage.get().chunkShape();
        List<Dimension> dimensions = dimensions();
        for (int own = 0; own < dimensions.size(); own++) {
            if (slice.has(dimensions.get(own))) {
                chunk[slice.axis(dimensions.get(own))] = chunkShape[own];
            }
        }
        int[] growth = IntStream.concat(
                        IntStream.range(0, dimensions.size())
                                .map(own -> slice.axis(dimensions.get(dimensions.size() - 1 - own))),
                        IntStream.range(0, rank))
                .filter(axis -> axis >= 0)
                .distinct()
                .toArray();
        int cells = (int) Math.max(1, Math.min(BLOCK_CELLS, file.limits().memoryBytes() / 512));
        slice.forEachTile(
                slice.tileOf(chunk, growth, cells),
                chunks -> chunks.forEachTile(chunks.tileOf(cell, growth, cells), action));
    }

    /** Refuses to go through more cells than the limit on an array. */
    public void requireWithinLimit(long cells) {
        long limit = file.limits().arrayValues();
        if (cells > limit) {
            throw new LimitExceededException(
                    "The variable " + quote(name) + " has " + cells + " values to read, over the limit of " + limit
                            + ". Send a shorter time or, for a grid, give bbox.");
        }
    }

    private void requireRoom(Slice slice, double cellBytes) {
        requireWithinLimit(slice.size());
        file.requireRoom(Math.max(1, slice.size()) * cellBytes, "The variable " + quote(name));
    }

    /** The part of the stored array that a slice touches. Along an unlimited axis it may end before the slice does. */
    private final class Box {
        private final Slice slice;
        private final int[] start = new int[stored.size()];
        private final int[] count = new int[stored.size()];
        /** For each axis of the slice, the distance between its steps in the box, and how many the box has. */
        private final int[] strides;

        private final int[] steps;
        private int size;

        Box(Slice slice) {
            this.slice = slice;
            this.steps = slice.counts();
            this.strides = new int[steps.length];
            int rank = dimensions().size();
            size = slice.size() == 0 ? 0 : 1;
            for (int own = rank - 1; own >= 0; own--) {
                Dimension dimension = stored.get(own);
                int axis = slice.axis(dimension);
                if (axis < 0 ? dimension.length() > 1 : strides[axis] > 0) {
                    throw new UnusableContentException("The variable " + quote(name) + " runs along "
                            + quote(dimension.name()) + ", which does not fit the other variables. Choose another.");
                }
                start[own] = axis < 0 ? 0 : slice.start(dimension);
                count[own] = Math.max(0, Math.min(axis < 0 ? 1 : steps[axis], dimension.length() - start[own]));
                if (axis >= 0) {
                    strides[axis] = size;
                    steps[axis] = count[own];
                }
                size *= count[own];
            }
            if (rank < stored.size()) {
                count[rank] = stored.get(rank).length();
                size *= count[rank];
            }
        }

        void read(Storage.Runs runs) {
            if (size > 0) {
                storage.get().read(start, count, runs);
            }
        }

        boolean isInOrder() {
            int stride = 1;
            for (int axis = steps.length - 1; axis >= 0; axis--) {
                if (steps[axis] > 1 && strides[axis] != stride) {
                    return false;
                }
                stride *= steps[axis];
            }
            return size == slice.size();
        }

        /** For each cell of the slice, its place in the box, or -1. */
        int[] places() {
            int[] places = new int[(int) slice.size()];
            int[] counts = slice.counts();
            int[] index = new int[counts.length];
            for (int cell = 0; cell < places.length; cell++) {
                int place = size == 0 ? -1 : 0;
                for (int axis = 0; axis < index.length && place >= 0; axis++) {
                    place = index[axis] < steps[axis] ? place + index[axis] * strides[axis] : -1;
                }
                places[cell] = place;
                Storage.advance(index, counts, counts.length);
            }
            return places;
        }
    }
}
