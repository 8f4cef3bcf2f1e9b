package org.firedamp.formats.netcdf;

import java.nio.ByteBuffer;

/** The numeric types, with the value that the NetCDF library writes where nothing else was. Bytes have none. */
enum NumberType {
    BYTE(1, Double.NaN),
    SHORT(2, -32767),
    INT(4, -2147483647),
    LONG(8, -0x1p63),
    UNSIGNED_BYTE(1, Double.NaN),
    UNSIGNED_SHORT(2, 65535),
    UNSIGNED_INT(4, 4294967295.0),
    UNSIGNED_LONG(8, 0x1p64),
    FLOAT(4, 0x1.ep122),
    DOUBLE(8, 0x1.ep122);

    final int bytes;
    final double defaultFill;

    NumberType(int bytes, double defaultFill) {
        this.bytes = bytes;
        this.defaultFill = defaultFill;
    }

    boolean isInteger() {
        return this != FLOAT && this != DOUBLE;
    }

    NumberType unsigned() {
        return switch (this) {
            case BYTE -> UNSIGNED_BYTE;
            case SHORT -> UNSIGNED_SHORT;
            case INT -> UNSIGNED_INT;
            case LONG -> UNSIGNED_LONG;
            default -> this;
        };
    }

    double get(ByteBuffer buffer, int offset) {
        return switch (this) {
            case BYTE -> buffer.get(offset);
            case SHORT -> buffer.getShort(offset);
            case INT -> buffer.getInt(offset);
            case LONG -> (double) buffer.getLong(offset);
            case UNSIGNED_BYTE -> Byte.toUnsignedInt(buffer.get(offset));
            case UNSIGNED_SHORT -> Short.toUnsignedInt(buffer.getShort(offset));
            case UNSIGNED_INT -> (double) Integer.toUnsignedLong(buffer.getInt(offset));
            case UNSIGNED_LONG -> (double) buffer.getLong(offset) + (buffer.getLong(offset) < 0 ? 0x1p64 : 0);
            case FLOAT -> buffer.getFloat(offset);
            case DOUBLE -> buffer.getDouble(offset);
        };
    }
}
