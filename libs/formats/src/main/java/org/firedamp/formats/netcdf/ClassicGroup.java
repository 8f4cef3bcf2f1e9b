package org.firedamp.formats.netcdf;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A classic file, in version 1, 2 (64-bit offsets) or 5 (64-bit data) of Unidata's File Format Specification. */
final class ClassicGroup extends Group {
    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;
    private static final int MAX_RANK = 32;
    /** By their codes, from 1. */
    private static final List<Element> TYPES = List.of(
            new Element.Numeric(NumberType.BYTE),
            new Element.Letter(),
            new Element.Numeric(NumberType.SHORT),
            new Element.Numeric(NumberType.INT),
            new Element.Numeric(NumberType.FLOAT),
            new Element.Numeric(NumberType.DOUBLE),
            new Element.Numeric(NumberType.UNSIGNED_BYTE),
            new Element.Numeric(NumberType.UNSIGNED_SHORT),
            new Element.Numeric(NumberType.UNSIGNED_INT),
            new Element.Numeric(NumberType.LONG),
            new Element.Numeric(NumberType.UNSIGNED_LONG));

    private final FileBytes file;
    private final int version;
    private final Attributes attributes;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private long position;

    ClassicGroup(FileBytes file) {
        this.file = file;
        this.version = next(4).get(3);
        if (version != 1 && version != 2 && version != 5) {
            throw FileBytes.damaged("there is no version " + version + " of the format");
        }
        long records = version == 5 ? next(8).getLong() : next(4).getInt();
        List<Dimension> dimensions = new ArrayList<>();
        for (int left = listOf(DIMENSIONS); left > 0; left--) {
            dimensions.add(new Dimension(nextName(), nextCount()));
        }
        this.attributes = nextAttributes();
        List<Entry> entries = new ArrayList<>();
        for (int left = listOf(VARIABLES); left > 0; left--) {
            entries.add(nextEntry(dimensions));
        }
        addVariables(entries, records);
    }

    @Override
    public Attributes attributes() {
        return attributes;
    }

    @Override
    public List<Variable> variables() {
        return List.copyOf(variables.values());
    }

    @Override
    public List<Group> groups() {
        return List.of();
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    Optional<Variable> own(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    private void addVariables(List<Entry> entries, long statedRecords) {
        List<Entry> inRecords = entries.stream().filter(Entry::isInRecords).toList();
        // Each variable's part of a record is padded to four bytes, unless it is the only one.
        long recordBytes = inRecords.size() == 1
                ? inRecords.get(0).bytes()
                : inRecords.stream().mapToLong(entry -> padded(entry.bytes())).sum();
        long records = statedRecords;
        if (records == -1) {
            // Written as a stream, so the length of the file tells.
            records = inRecords.isEmpty() ? 0 : (file.size() - inRecords.get(0).begin()) / recordBytes;
        }
        if (records < 0 || records > Integer.MAX_VALUE) {
            throw FileBytes.damaged("its number of records is impossible");
        }
        for (Entry entry : entries) {
            List<Dimension> dimensions = new ArrayList<>(entry.dimensions());
            double bytes = (double) entry.bytes();
            if (entry.isInRecords()) {
                dimensions.set(0, new Dimension(dimensions.get(0).name(), (int) records));
                bytes = records == 0 ? 0 : bytes + (records - 1.0) * (double) recordBytes;
            }
            if (entry.begin() < position) {
                throw FileBytes.damaged("the data of " + quote(entry.name()) + " lies in the header");
            } else if (bytes > 0) {
                file.requireWithin(entry.begin(), (long) bytes);
            }
            Storage storage = new PlainStorage(
                    (offset, length) -> file.read(entry.begin() + offset, length),
                    ByteOrder.BIG_ENDIAN,
                    entry.element().bytes(),
                    dimensions.stream().mapToInt(Dimension::length).toArray(),
                    entry.isInRecords() ? recordBytes : 0);
            variables.put(
                    entry.name(),
                    new Variable(file, entry.name(), dimensions, entry.attributes(), entry.element(), () -> storage));
        }
    }

    private Entry nextEntry(List<Dimension> all) {
        String name = nextName();
        List<Dimension> dimensions = new ArrayList<>();
        double cells = 1;
        for (int left = nextCount(); left > 0; left--) {
            int id = nextCount();
            if (id >= all.size()
                    || dimensions.size() == MAX_RANK
                    || (all.get(id).length() == 0 && !dimensions.isEmpty())) {
                throw FileBytes.damaged("the dimensions of " + quote(name) + " are impossible");
            }
            dimensions.add(all.get(id));
            cells *= Math.max(1, all.get(id).length());
        }
        Attributes own = nextAttributes();
        Element element = nextType();
        // The size that is stated here overflows for large arrays, so it is worked out instead.
        next(version == 5 ? 8 : 4);
        long begin = version == 1 ? next(4).getInt() : next(8).getLong();
        return new Entry(name, dimensions, own, element, begin, (long) Math.min(cells * element.bytes(), 0x1p44));
    }

    private Attributes nextAttributes() {
        Map<String, Attributes.Value> values = new HashMap<>();
        for (int left = listOf(ATTRIBUTES); left > 0; left--) {
            String name = nextName();
            Element element = nextType();
            values.put(name, Attributes.Value.of(element, next((long) nextCount() * element.bytes())));
        }
        return new Attributes(values);
    }

    private int listOf(int expectedTag) {
        int tag = next(4).getInt();
        int count = nextCount();
        if (tag != expectedTag && (tag != 0 || count != 0)) {
            throw unreadableHeader();
        }
        return count;
    }

    private Element nextType() {
        int code = next(4).getInt();
        if (code < 1 || code > (version == 5 ? TYPES.size() : 6)) {
            throw unreadableHeader();
        }
        return TYPES.get(code - 1);
    }

    private String nextName() {
        int length = nextCount();
        if (length == 0 || length > 1024) {
            throw unreadableHeader();
        }
        return Element.decode(next(length));
    }

    private int nextCount() {
        long count = version == 5 ? next(8).getLong() : next(4).getInt();
        if (count < 0 || count > Integer.MAX_VALUE) {
            throw unreadableHeader();
        }
        return (int) count;
    }

    private ByteBuffer next(long length) {
        file.requireWithin(position, length);
        if (position + length > file.structureBytes()) {
            throw file.structureTooLarge();
        }
        ByteBuffer bytes = file.read(position, length);
        position += padded(length);
        return bytes;
    }

    private RuntimeException unreadableHeader() {
        return FileBytes.damaged("its header makes no sense before byte " + position);
    }

    private static long padded(long bytes) {
        return (bytes + 3) & ~3L;
    }

    /** @param bytes of the whole array, or of one record's part */
    private record Entry(
            String name, List<Dimension> dimensions, Attributes attributes, Element element, long begin, long bytes) {
        boolean isInRecords() {
            return !dimensions.isEmpty() && dimensions.get(0).length() == 0;
        }
    }
}
