package org.firedamp.formats.netcdf;

import static org.firedamp.formats.content.UnusableContentException.quote;
import static org.firedamp.formats.netcdf.Hdf5Structure.parse;

import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.object.message.AttributeMessage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A group of a NetCDF-4 file, where a dimension is an HDF5 dimension scale. Links are never followed. */
final class Hdf5Group extends Group {
    private static final String ONLY_A_DIMENSION = "This is a netCDF dimension but not a netCDF variable";
    /** Before the name of a variable that is called like a dimension and is not its coordinate. */
    private static final String NOT_A_COORDINATE = "_nc4_non_coord_";

    private static final int MAX_DEPTH = 16;

    private final Hdf5Structure structure;
    private final Hdf5Arrays arrays;
    private final @Nullable Hdf5Group parent;
    private final int depth;
    private final String name;
    private final Supplier<Attributes> attributes;
    private final Supplier<Map<String, Node>> children;
    private final Supplier<List<Group>> groups = once(this::readGroups);
    private final Map<String, Optional<Variable>> variables = new HashMap<>();

    Hdf5Group(Hdf5Structure structure, @Nullable Hdf5Group parent, String name, io.jhdf.api.Group group) {
        this.structure = structure;
        this.arrays = new Hdf5Arrays(structure);
        this.parent = parent;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.name = name;
        this.attributes = once(() -> arrays.attributes(arrays.attributeMessages(group)));
        this.children = once(() -> new TreeMap<>(group.getChildren()));
        if (depth > MAX_DEPTH) {
            throw FileBytes.damaged("its groups lie more than " + MAX_DEPTH + " deep");
        }
    }

    @Override
    public Attributes attributes() {
        return attributes.get();
    }

    @Override
    public List<Variable> variables() {
        return children.get().keySet().stream()
                .map(key -> key.replace(NOT_A_COORDINATE, ""))
                .distinct()
                .flatMap(key -> own(key).stream())
                .toList();
    }

    @Override
    public List<Group> groups() {
        return groups.get();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    Optional<Variable> own(String name) {
        Node node = children.get()
                .getOrDefault(NOT_A_COORDINATE + name, children.get().get(name));
        return node instanceof Dataset dataset
                ? variables.computeIfAbsent(name, key -> parse(() -> variableOf(key, dataset)))
                : Optional.empty();
    }

    private List<Group> readGroups() {
        List<Group> found = new ArrayList<>();
        children.get().forEach((key, node) -> {
            if (node instanceof io.jhdf.api.Group group) {
                found.add(new Hdf5Group(structure, this, key, group));
            }
        });
        return List.copyOf(found);
    }

    private Optional<Variable> variableOf(String name, Dataset dataset) {
        List<AttributeMessage> messages = arrays.attributeMessages(dataset);
        Attributes own = arrays.attributes(messages);
        ByteBuffer scales = messages.stream()
                .filter(message -> message.getName().equals("DIMENSION_LIST"))
                .findFirst()
                .map(AttributeMessage::getDataBuffer)
                .orElse(null);
        if (own.text("NAME").startsWith(ONLY_A_DIMENSION)) {
            return Optional.empty();
        }
        int[] shape = dataset.getDimensions();
        long[] most = dataset.getMaxSize();
        List<Dimension> dimensions = new ArrayList<>();
        for (int axis = 0; axis < shape.length; axis++) {
            if (shape[axis] < 0
                    || (most != null && axis < most.length && most[axis] >= 0 && shape[axis] > most[axis])) {
                throw FileBytes.damaged("the dimensions of " + quote(name) + " are impossible");
            }
            // Plain HDF5 names no dimensions, so those of equal length are taken as one, as the NetCDF library does.
            Dimension dimension =
                    new Dimension(scaleOf(dataset, own, scales, axis).orElse("of " + shape[axis]), shape[axis]);
            while (dimensions.contains(dimension)) {
                dimension = new Dimension(dimension.name() + " again", shape[axis]);
            }
            dimensions.add(dimension);
        }
        return Optional.of(new Variable(
                structure.file(),
                name,
                dimensions,
                own,
                arrays.element(dataset.getDataType()),
                once(() -> arrays.storage(dataset))));
    }

    private Optional<String> scaleOf(Dataset dataset, Attributes own, @Nullable ByteBuffer list, int axis) {
        if (list != null) {
            int cellBytes = 8 + structure.getSizeOfOffsets();
            ByteBuffer scales = structure.heapObject(list.slice().slice(axis * cellBytes, cellBytes));
            long address = structure.address(scales, 0);
            Optional<String> scale = nearest(node -> node.getAddress() == address);
            if (scale.isPresent()) {
                return scale;
            }
        }
        if (axis == 0 && own.text("CLASS").equals("DIMENSION_SCALE")) {
            return Optional.of(dataset.getName());
        }
        double[] ids = own.numbers("_Netcdf4Coordinates");
        return axis >= ids.length
                ? Optional.empty()
                : nearest(node -> {
                    Attributes other = arrays.attributes(arrays.attributeMessages(node));
                    return other.text("CLASS").equals("DIMENSION_SCALE")
                            && other.number("_Netcdf4Dimid").orElse(-1) == ids[axis];
                });
    }

    /** The name of an array in this group or one above it. */
    private Optional<String> nearest(Predicate<Node> isMeant) {
        return children.get().values().stream()
                .filter(node -> node instanceof Dataset && isMeant.test(node))
                .map(Node::getName)
                .findFirst()
                .or(() -> parent == null ? Optional.empty() : parent.nearest(isMeant));
    }

    private static <T> Supplier<T> once(Supplier<T> parser) {
        return new Supplier<>() {
            private @Nullable T parsed;

            @Override
            public T get() {
                if (parsed == null) {
                    parsed = parse(parser::get);
                }
                return parsed;
            }
        };
    }
}
