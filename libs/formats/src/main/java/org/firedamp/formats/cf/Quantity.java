package org.firedamp.formats.cf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.firedamp.formats.netcdf.Dimension;
import org.firedamp.formats.netcdf.Slice;
import org.firedamp.formats.netcdf.Variable;
import org.firedamp.formats.vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Numbers over some of a file's axes: a variable, or something worked out from variables.
 *
 * @param unit null where the file gives none
 */
record Quantity(
        String header, List<Dimension> dimensions, @Nullable Unit unit, Function<Slice, double[]> reader) {
    /** ECMWF's axis of final and preliminary data. Each time has values in one of them, and the final comes first. */
    static final String VERSIONS = "expver";

    static Quantity of(Variable variable, @Nullable Unit unit) {
        List<Dimension> dimensions = new ArrayList<>(variable.dimensions());
        Dimension versions = dimensions.stream()
                .filter(dimension -> dimension.name().equals(VERSIONS) && dimension.length() == 2)
                .findFirst()
                .orElse(null);
        if (versions == null) {
            return new Quantity(variable.name(), dimensions, unit, variable::numbers);
        }
        dimensions.remove(versions);
        return new Quantity(variable.name(), dimensions, unit, slice -> variable.numbers(slice.with(versions, 0, 1)))
                .with(
                        new Quantity("", dimensions, unit, slice -> variable.numbers(slice.with(versions, 1, 1))),
                        (first, second) -> Double.isNaN(first) ? second : first);
    }

    static Quantity of(Variable variable) {
        return of(variable, null);
    }

    static Quantity constant(String header, Unit unit, double value) {
        return new Quantity(header, List.of(), unit, slice -> {
            double[] values = new double[(int) slice.size()];
            Arrays.fill(values, value);
            return values;
        });
    }

    double[] read(Slice slice) {
        return reader.apply(slice);
    }

    Quantity map(DoubleUnaryOperator change) {
        return new Quantity(header, dimensions, unit, slice -> {
            double[] values = read(slice);
            Arrays.setAll(values, cell -> change.applyAsDouble(values[cell]));
            return values;
        });
    }

    /** Cell by cell with another, under this one's header and unit. */
    Quantity with(Quantity other, DoubleBinaryOperator combine) {
        List<Dimension> both = Stream.concat(dimensions.stream(), other.dimensions.stream())
                .distinct()
                .toList();
        return new Quantity(header, both, unit, slice -> {
            double[] values = read(slice);
            double[] others = other.read(slice);
            Arrays.setAll(values, cell -> combine.applyAsDouble(values[cell], others[cell]));
            return values;
        });
    }

    /** Converted. Without a unit it is taken to be in the target already. */
    Quantity in(Unit target) {
        Unit from = unit == null ? target : unit;
        return map(value -> from.convert(value, target)).labelled(header, target);
    }

    Quantity labelled(String header, Unit unit) {
        return new Quantity(header, dimensions, unit, reader);
    }

    boolean runsAlong(Dimension axis) {
        return dimensions.stream().anyMatch(dimension -> dimension.name().equals(axis.name()));
    }

    /** Whether it has one value for each cell of the other. */
    boolean fits(Quantity other) {
        return dimensions.stream().allMatch(dimension -> dimension.length() <= 1 || other.runsAlong(dimension));
    }
}
