package org.firedamp.formats.netcdf;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** From stored numbers to what they mean, with NaN for the missing (CF conventions, sections 2.5.1 and 8.1). */
final class Packing {
    private static final int MAX_FILL_VALUES = 16;

    private final NumberType declared;
    private final NumberType type;
    private final double scale;
    private final double offset;
    private final double[] missing;
    private final double min;
    private final double max;
    private final boolean rangeIsUnpacked;

    Packing(String variable, NumberType declared, Attributes attributes) {
        this.declared = declared;
        this.type = attributes.text("_Unsigned").equalsIgnoreCase("true") ? declared.unsigned() : declared;
        this.scale = factor(variable, attributes, "scale_factor", 1);
        this.offset = factor(variable, attributes, "add_offset", 0);
        this.missing = DoubleStream.concat(
                        DoubleStream.of(attributes.number("_FillValue").orElse(declared.defaultFill)),
                        Arrays.stream(attributes.numbers("missing_value")))
                .limit(MAX_FILL_VALUES)
                .map(this::asStored)
                .toArray();
        double[] range = attributes.numbers("valid_range");
        boolean both = range.length == 2;
        double low = both ? range[0] : attributes.number("valid_min").orElse(Double.NEGATIVE_INFINITY);
        double high = both ? range[1] : attributes.number("valid_max").orElse(Double.POSITIVE_INFINITY);
        // CF wants the range packed like the data, but some writers give it in real numbers.
        this.rangeIsUnpacked = type.isInteger()
                && attributes
                        .type(both ? "valid_range" : "valid_min")
                        .or(() -> attributes.type("valid_max"))
                        .filter(rangeType -> !rangeType.isInteger())
                        .isPresent();
        this.min = rangeIsUnpacked ? low - 1e-6 * Math.abs(low) : asStored(low);
        this.max = rangeIsUnpacked ? high + 1e-6 * Math.abs(high) : asStored(high);
    }

    double unpack(ByteBuffer bytes, int at) {
        double stored = type.get(bytes, at);
        for (double fill : missing) {
            if (stored == fill) {
                return Double.NaN;
            }
        }
        double value = stored * scale + offset;
        double checked = rangeIsUnpacked ? value : stored;
        return checked < min || checked > max || Double.isInfinite(value) ? Double.NaN : value;
    }

    /** An attribute may have more digits than the data, or a sign that the data has not. */
    private double asStored(double value) {
        if (type == NumberType.FLOAT) {
            return (float) value;
        }
        return type != declared && value < 0 ? value + Math.pow(256, type.bytes) : value;
    }

    private static double factor(String variable, Attributes attributes, String name, double usual) {
        double factor = attributes.number(name).orElse(attributes.text(name).isEmpty() ? usual : Double.NaN);
        if (!Double.isFinite(factor)) {
            throw FileBytes.damaged("the " + name + " of " + quote(variable) + " is not a number");
        }
        // The single-precision 0.01 means 0.01.
        return attributes.type(name).orElse(null) == NumberType.FLOAT
                ? Double.parseDouble(Float.toString((float) factor))
                : factor;
    }
}
