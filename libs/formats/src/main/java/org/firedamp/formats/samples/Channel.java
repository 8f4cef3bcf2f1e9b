package org.firedamp.formats.samples;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.Arrays;
import java.util.List;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.observations.ObservationCodec;
import org.firedamp.formats.table.FieldColumn;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.FillValues;
import org.firedamp.formats.vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/** The values of one field of one file, on their way from the file's unit to the canonical one. */
public final class Channel {
    private static final int MEDIAN_SAMPLES = 255;
    /** Anything lower is the fan's own pressure difference, which would scale the rate down with it. */
    private static final double LOWEST_SHAFT_HPA = 500;

    final Field field;
    final String header;
    /** The rows since the last chunk. */
    final double[] values = new double[ObservationCodec.CHUNK_ROWS];

    private final Samples samples;
    private final boolean unitConfirmed;
    private final String fillFlaw;
    private final String impossibleFlaw;
    private final Suspicion suspicion;
    private @Nullable Unit unit;
    private boolean converted;
    private long possible;
    private long impossible;
    private double firstImpossible;
    private long firstImpossibleLine;

    Channel(Samples samples, Field field, String header, @Nullable Unit unit, boolean unitConfirmed) {
        this.samples = samples;
        this.field = field;
        this.header = header;
        this.unit = unit;
        this.unitConfirmed = unitConfirmed;
        this.suspicion = new Suspicion(field);
        this.fillFlaw = "column " + quote(header) + " holds a fill value, read as missing";
        this.impossibleFlaw =
                "column " + quote(header) + " is not a physical " + field.id() + ", and is read as missing";
        clear();
    }

    /** Sets the value of the row being built, in the file's unit. A value that is not set is missing. */
    public void set(double value) {
        values[samples.row()] = value;
    }

    @Nullable
    Unit unit() {
        return unit;
    }

    Channel alreadyConverted() {
        converted = true;
        return this;
    }

    void clear() {
        Arrays.fill(values, Double.NaN);
    }

    /** Converts in place, and makes missing what cannot be a measurement. */
    void convert(int rows, long[] lines, Findings findings) {
        if (!field.isMeasured()) {
            return;
        }
        double median = median(rows);
        Unit from = unit != null ? unit : Double.isNaN(median) ? null : unitOfRange(median);
        unit = from;
        // In air that holds methane, a reading of exactly none is an analyser that had nothing to say.
        boolean zeroIsFill = field == Field.CH4_PPM && from != null && from.convert(median, Unit.PPM) > 1;
        Unit to = field.unit();
        double min = field == Field.PRESSURE_HPA && samples.kind().isShaftData() ? LOWEST_SHAFT_HPA : field.min();
        for (int row = 0; row < rows; row++) {
            double raw = values[row];
            if (Double.isNaN(raw)) {
                continue;
            }
            double value = from == null || converted ? raw : from.convert(raw, to);
            boolean inRange = value >= min && value <= field.max();
            values[row] = Double.NaN;
            if (isFill(raw, inRange) || (raw == 0 && (zeroIsFill || !inRange))) {
                findings.note(fillFlaw, lines[row]);
            } else if (inRange) {
                possible++;
                suspicion.add(value);
                values[row] = wrapped(value);
            } else {
                findings.note(impossibleFlaw, lines[row]);
                if (impossible++ == 0) {
                    firstImpossible = raw;
                    firstImpossibleLine = lines[row];
                }
            }
        }
    }

    /** At the end of a file: a few impossible values are faults, but a majority is a wrong unit or a wrong column. */
    void judge(Findings findings) {
        String option = "unit." + field.id();
        if (impossible > possible) {
            String remedy = field == Field.LAT
                    ? "Latitude and longitude may be swapped, or not in degrees. Give column.lat and column.lon."
                    : "Give " + option + " as one of " + field.unit().alternatives() + ", or another column."
                            + field.id() + " (none to leave it out).";
            throw new UnusableContentException("Most values, such as " + firstImpossible + " "
                            + (unit == null ? "" : unit.symbol()) + ", cannot be " + field.id() + ". " + remedy)
                    .atLine(firstImpossibleLine)
                    .inColumn(header)
                    .settledBy(field == Field.LAT ? "column.lat" : option)
                    .among(field == Field.LAT ? List.of() : field.unit().symbols());
        }
        String doubt = suspicion.doubt(possible);
        if (doubt != null && suspicion.isGrave() && !unitConfirmed) {
            throw new UnusableContentException(
                            doubt + " Give " + option + ", even if the header is right, or another column." + field.id()
                                    + " (none to leave it out).")
                    .inColumn(header)
                    .settledBy(option)
                    .among(field.unit().symbols());
        } else if (doubt != null) {
            findings.warn("Column " + quote(header) + ": " + doubt + " Check " + option + ".");
        }
    }

    private boolean isFill(double raw, boolean inRange) {
        if (raw <= -99) {
            boolean mayBeReal = field == Field.LON || field == Field.D2H_PERMIL || field == Field.D13C_PERMIL;
            return FillValues.isFill(raw) || (!mayBeReal && FillValues.isNines(-raw));
        }
        return raw >= 99 && (FillValues.isFill(raw) || ((!inRange || isImplausible(raw)) && FillValues.isNines(raw)));
    }

    /** Possible, but so unlikely that a row of nines there is no reading. */
    private boolean isImplausible(double raw) {
        return unit == Unit.PERCENT
                || unit == Unit.METRE_PER_SECOND
                || (field == Field.CH4_PPM && unit == Unit.PPM && raw >= 999)
                || (unit == Unit.CUBIC_METRE_PER_MINUTE && raw >= 99_999);
    }

    /** Adding zero turns -0.0 into 0.0. */
    private double wrapped(double value) {
        if (field == Field.WIND_FROM_DEG && (value < 0 || value >= 360)) {
            return (value + 360) % 360;
        }
        return (field == Field.LON && value > 180 ? value - 360 : value) + 0.0;
    }

    /** Of values spread over the chunk, without fill values; of zeros only if there is nothing else. */
    private double median(int rows) {
        double[] some = new double[MEDIAN_SAMPLES];
        int count = 0;
        boolean zeros = false;
        for (int row = 0; row < rows && count < some.length; row++) {
            zeros |= values[row] == 0;
            if (!Double.isNaN(values[row]) && values[row] != 0 && !isFill(values[row], true)) {
                some[count++] = values[row];
                row += rows / MEDIAN_SAMPLES;
            }
        }
        Arrays.sort(some, 0, count);
        return count > 0 ? some[count / 2] : zeros && field == Field.TEMPERATURE_K ? 0 : Double.NaN;
    }

    private Unit unitOfRange(double median) {
        if (field == Field.TEMPERATURE_K && median > -90 && median < 50) {
            return Unit.CELSIUS;
        } else if (field == Field.TEMPERATURE_K && median > field.min() && median < field.max()) {
            return Unit.KELVIN;
        } else if (field == Field.PRESSURE_HPA && median > 0.5 && median < 1.2) {
            return Unit.BAR;
        } else if (field == Field.PRESSURE_HPA && median > 50 && median < field.max()) {
            return median < 120 ? Unit.KILOPASCAL : Unit.HECTOPASCAL;
        } else if (field == Field.PRESSURE_HPA && median > 12_000 && median < 100 * field.max()) {
            return Unit.PASCAL;
        }
        throw FieldColumn.unitNeeded(field, header);
    }
}
