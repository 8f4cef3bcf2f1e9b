package org.firedamp.formats.netcdf;

import static org.firedamp.formats.content.UnusableContentException.quote;

import io.jhdf.AbstractNode;
import io.jhdf.Constants;
import io.jhdf.ObjectHeader;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkOffset;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.StringData;
import io.jhdf.object.datatype.VariableLength;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.FilterPipelineMessage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The types, attributes and storage of HDF5 arrays, in this package's terms. To be called within a parse. */
final class Hdf5Arrays {
    private static final Map<Integer, NumberType> INTEGERS =
            Map.of(1, NumberType.BYTE, 2, NumberType.SHORT, 4, NumberType.INT, 8, NumberType.LONG);

    private final Hdf5Structure structure;
    private final FileBytes file;

    Hdf5Arrays(Hdf5Structure structure) {
        this.structure = structure;
        this.file = structure.file();
    }

    Element element(DataType type) {
        int size = type.getSize();
        NumberType integer = INTEGERS.get(size);
        if (size <= 0) {
            throw FileBytes.damaged("a type has no size");
        } else if (type instanceof FixedPoint fixed && integer != null) {
            return new Element.Numeric(fixed.isSigned() ? integer : integer.unsigned());
        } else if (type instanceof FloatingPoint && (size == 4 || size == 8)) {
            return new Element.Numeric(size == 4 ? NumberType.FLOAT : NumberType.DOUBLE);
        } else if (type instanceof StringData) {
            return size == 1 ? new Element.Letter() : new Element.Text(size, Element::decode);
        } else if (type instanceof VariableLength varying && varying.isVariableLengthString()) {
            return new Element.Text(size, cell -> Element.decode(structure.heapObject(cell)));
        }
        return new Element.Other(size);
    }

    Attributes attributes(List<AttributeMessage> messages) {
        Map<String, Attributes.Value> values = new HashMap<>();
        for (AttributeMessage message : messages) {
            if (message.getDataBuffer() != null) {
                DataType type = message.getDataType();
                Attributes.Value value = Attributes.Value.of(
                        element(type), message.getDataBuffer().slice().order(order(type)));
                structure.charge(type instanceof VariableLength ? value.text().length() : 0);
                values.put(message.getName(), value);
            }
        }
        return new Attributes(values);
    }

    /** A few attributes lie in the node's header, and more in a heap. */
    List<AttributeMessage> attributeMessages(Node node) {
        ObjectHeader header = ObjectHeader.readObjectHeader(structure, node.getAddress());
        List<AttributeMessage> messages = new ArrayList<>(header.getMessagesOfType(AttributeMessage.class));
        for (AttributeInfoMessage info : header.getMessagesOfType(AttributeInfoMessage.class)) {
            if (info.getFractalHeapAddress() != Constants.UNDEFINED_ADDRESS) {
                AttributeHeap heap = new AttributeHeap(structure, info.getFractalHeapAddress());
                BTreeV2<AttributeNameForIndexedAttributesRecord> index =
                        new BTreeV2<>(structure, info.getAttributeNameBTreeAddress());
                for (AttributeNameForIndexedAttributesRecord entry : index.getRecords()) {
                    heap.object(entry.getHeapId().slice())
                            .ifPresent(bytes -> messages.add(new AttributeMessage(bytes, structure, entry.getFlags())));
                }
            }
        }
        return messages;
    }

    Storage storage(Dataset dataset) {
        int[] shape = dataset.getDimensions();
        int cellBytes = dataset.getDataType().getSize();
        ByteOrder order = order(dataset.getDataType());
        if (dataset instanceof ChunkedDatasetBase chunked) {
            return chunked(chunked, cellBytes, order);
        }
        long bytes = (long) bytesOf(shape, cellBytes);
        if (dataset instanceof ContiguousDataset contiguous) {
            if (dataset.isEmpty()) {
                int[] whole =
                        Arrays.stream(shape).map(length -> Math.max(1, length)).toArray();
                return new ChunkedStorage(whole, cellBytes, corner -> Optional.empty());
            }
            long address = contiguous.getDataAddress();
            file.requireWithin(address, bytes);
            return new PlainStorage((at, length) -> file.read(address + at, length), order, cellBytes, shape, 0);
        }
        ByteBuffer inHeader = ((DatasetBase) dataset).getDataBuffer().slice(0, Math.toIntExact(bytes));
        return new PlainStorage((at, length) -> inHeader.slice((int) at, length), order, cellBytes, shape, 0);
    }

    private Storage chunked(ChunkedDatasetBase dataset, int cellBytes, ByteOrder order) {
        int[] shape = dataset.getChunkDimensions();
        int rank = dataset.getDimensions().length;
        double bytes = bytesOf(shape, cellBytes);
        if (rank == 0
                || shape.length != rank
                || Arrays.stream(shape).anyMatch(length -> length <= 0)
                || bytes > 0x1p32) {
            throw FileBytes.damaged("the chunks of " + quote(dataset.getName()) + " have an impossible shape");
        }
        file.requireRoom(bytes, "A chunk of " + quote(dataset.getName()));
        Map<ChunkOffset, Chunk> index = structure.chunkIndex(dataset);
        for (Chunk chunk : index.values()) {
            for (int axis = 0; axis < rank; axis++) {
                long corner = chunk.getChunkOffset()[axis];
                // This index has no checksum, and a chunk that has strayed would read as missing values.
                if (corner < 0 || corner % shape[axis] != 0 || corner > dataset.getDimensionsAsLong()[axis]) {
                    throw FileBytes.damaged("a chunk of " + quote(dataset.getName()) + " lies outside it");
                }
            }
        }
        List<Integer> filters = filters(dataset);
        return new ChunkedStorage(
                shape,
                cellBytes,
                corner -> Optional.ofNullable(index.get(new ChunkOffset(corner)))
                        .filter(chunk -> chunk.getAddress() != Constants.UNDEFINED_ADDRESS)
                        .map(chunk -> ByteBuffer.wrap(structure.chunks().unpack(chunk, filters, cellBytes, (int) bytes))
                                .order(order)));
    }

    private static List<Integer> filters(AbstractNode dataset) {
        return dataset.getHeader().getMessagesOfType(FilterPipelineMessage.class).stream()
                .flatMap(pipeline -> pipeline.getFilters().stream())
                .map(FilterPipelineMessage.FilterInfo::getId)
                .toList();
    }

    private static double bytesOf(int[] shape, int cellBytes) {
        return Arrays.stream(shape).asDoubleStream().reduce(cellBytes, (a, b) -> a * b);
    }

    private static ByteOrder order(DataType type) {
        return type instanceof OrderedDataType ordered ? ordered.getByteOrder() : ByteOrder.LITTLE_ENDIAN;
    }
}
