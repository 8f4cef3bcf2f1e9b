package org.firedamp.formats.samples;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.observations.Observations;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Unit;
import org.firedamp.science.wind.Wind;
import org.jspecify.annotations.Nullable;

/** Makes chunks of canonical columns from converted channels: adds what follows from them, and keeps the totals. */
final class ChunkAssembler {
    /** Clocks start from 1970, and satellite receivers from January 1980. */
    private static final long UNSET_CLOCK_MS =
            Instant.parse("1981-01-01T00:00:00Z").toEpochMilli();

    private final Kind kind;
    private final ReadOptions options;
    private final Findings findings;
    private final Consumer<Observations> chunks;
    private final RowFilter filter;
    private final ShaftSources sources;
    private final Map<Column, ColumnTally> tallies = new EnumMap<>(Column.class);
    private final Map<Column, double[]> numbers = new EnumMap<>(Column.class);
    private long rows;
    private long start = Long.MAX_VALUE;
    private long end = Long.MIN_VALUE;

    ChunkAssembler(Kind kind, ReadOptions options, Findings findings, Consumer<Observations> chunks) {
        this.kind = kind;
        this.options = options;
        this.findings = findings;
        this.chunks = chunks;
        this.filter = new RowFilter(kind, options, findings);
        this.sources = new ShaftSources(options.source());
    }

    void add(long[] times, long[] lines, Map<Field, Channel> channels, Map<Column, Samples.TextChannel> textChannels) {
        int size = times.length;
        numbers.clear();
        channels.values()
                .forEach(channel -> channel.field
                        .column()
                        .ifPresent(column ->
                                put(column, Arrays.copyOf(channel.values, size), channel.header, channel.unit())));
        addWind(channels.get(Field.WIND_EAST_M_S), channels.get(Field.WIND_NORTH_M_S), size);
        dropPositionsWithoutFix(lines);
        boolean[] hasValue = filter.rowsWithValues(numbers, size);
        standIn(Field.LAT, "lat", options.lat(), size);
        standIn(Field.LON, "lon", options.lon(), size);
        standIn(Field.HEIGHT_M, "heightM", options.heightM(), size);
        noteDoubtfulPositions(times, lines, textChannels.containsKey(Column.STATION));

        Map<Column, String[]> texts = new EnumMap<>(Column.class);
        textChannels.forEach((column, channel) -> {
            texts.put(column, Arrays.copyOf(channel.values(), size));
            tallies.putIfAbsent(column, new ColumnTally(column, channel.header(), null));
        });
        if (kind.isShaftData()) {
            texts.put(
                    Column.SOURCE,
                    sources.assign(texts.get(Column.SOURCE), texts.get(Column.STATION), hasValue, lines));
            tallies.putIfAbsent(Column.SOURCE, new ColumnTally(Column.SOURCE, "option source", null));
        }
        emit(times, texts, filter.keep(hasValue, numbers, texts.get(Column.SOURCE), channels.get(Field.CNR_DB), lines));
    }

    SampleSummary finish() {
        if (rows == 0) {
            throw findings.nothingUsable();
        }
        tallies.values().removeIf(tally -> tally.count() == 0);
        Map<Column, ColumnSummary> columns = new EnumMap<>(Column.class);
        tallies.forEach((column, tally) -> columns.put(column, tally.summary()));
        for (Field field : kind.required(options)) {
            if (!columns.containsKey(field.column().orElseThrow())) {
                throw new UnusableContentException("No row has a usable " + field.id() + ". Give another column."
                                + field.id() + ", or send a file with values in it." + kind.wayOut(field) + " "
                                + String.join(" ", findings.warnings()))
                        .settledBy("column." + field.id());
            }
        }
        if (kind == Kind.ISOTOPES
                && !columns.containsKey(Column.D13C_PERMIL)
                && !columns.containsKey(Column.D2H_PERMIL)) {
            throw new UnusableContentException(
                            "No row has a usable d13c_permil or d2h_permil. Give column.d13c_permil or"
                                    + " column.d2h_permil, or send methane alone as kind=in-situ.")
                    .settledBy("column.d13c_permil");
        }
        if (kind == Kind.TRANSPORT && !columns.containsKey(Column.STATION) && !columns.containsKey(Column.GRID_ROW)) {
            throw new UnusableContentException("No row names its station. Give column.station=<header>.")
                    .settledBy("column.station");
        }
        Places.warn(kind, columns, findings);
        if (start < UNSET_CLOCK_MS && kind != Kind.WIND && !columns.containsKey(Column.REFERENCE_RADIANCE)) {
            findings.warn("The first time is " + Instant.ofEpochMilli(start) + ", as from a clock that was not set.");
        }
        ColumnTally ends = tallies.get(Column.END);
        return new SampleSummary(
                rows,
                Instant.ofEpochMilli(start),
                Instant.ofEpochMilli(ends == null ? end : (long) ends.max()),
                Collections.unmodifiableMap(columns),
                sources.ids());
    }

    private void put(Column column, double[] values, String header, @Nullable Unit unit) {
        numbers.put(column, values);
        ColumnTally tally = tallies.get(column);
        if (tally == null || tally.count() == 0) {
            tallies.put(column, new ColumnTally(column, header, unit));
        } else if (column == Column.CH4_PPM && !header.equals(tally.summary().header())) {
            findings.warn(
                    "Methane is from " + quote(tally.summary().header()) + " in one file and from " + quote(header)
                            + " in another, which may put a step in it. Give column.ch4_ppm to read one throughout.");
        }
    }

    private void addWind(@Nullable Channel east, @Nullable Channel north, int size) {
        if (east == null || north == null) {
            return;
        }
        double[] speed = new double[size];
        double[] from = new double[size];
        for (int row = 0; row < size; row++) {
            Wind wind = new Wind(east.values[row], north.values[row]);
            speed[row] = wind.speedMPerS();
            from[row] = speed[row] > 0 ? wind.fromDeg() : Double.NaN;
        }
        put(Column.WIND_SPEED_M_S, speed, east.header + ", " + north.header, east.unit());
        put(Column.WIND_FROM_DEG, from, east.header + ", " + north.header, null);
    }

    private void dropPositionsWithoutFix(long[] lines) {
        double[] lat = numbers.get(Column.LAT);
        double[] lon = numbers.get(Column.LON);
        for (int row = 0; lat != null && lon != null && row < lat.length; row++) {
            // A grid of winds or columns has a cell there.
            if (lat[row] == 0 && lon[row] == 0 && !kind.mayBeGrid()) {
                lat[row] = Double.NaN;
                lon[row] = Double.NaN;
                findings.note(
                        "the position is 0, 0, as from a receiver without a fix, and is read as missing", lines[row]);
            }
        }
    }

    /** An option stands in for a column that the file lacks or leaves empty. */
    private void standIn(Field field, String option, @Nullable Double value, int size) {
        if (value == null) {
            return;
        }
        Column column = field.column().orElseThrow();
        String origin = "option " + option;
        double[] values = numbers.get(column);
        ColumnTally tally = tallies.get(column);
        if (!kind.fields().contains(field)) {
            findings.warn("The option " + option + " does not apply to " + kind.id() + " and was not used.");
        } else if ((values != null && Arrays.stream(values).anyMatch(v -> !Double.isNaN(v)))
                || (tally != null
                        && tally.count() > 0
                        && !tally.summary().header().equals(origin))) {
            findings.warn("The file has its own " + column.header() + ", which was used in place of the option "
                    + option + ". Give column." + column.header() + "=none to use the option.");
        } else {
            double[] constant = new double[size];
            Arrays.fill(constant, value);
            put(column, constant, origin, field.unit());
        }
    }

    private void emit(long[] times, Map<Column, String[]> texts, boolean[] keep) {
        int[] kept = IntStream.range(0, times.length).filter(row -> keep[row]).toArray();
        if (kept.length == 0) {
            return;
        }
        boolean all = kept.length == times.length;
        Observations.Builder chunk = Observations.at(
                all ? times : Arrays.stream(kept).mapToLong(row -> times[row]).toArray());
        tallies.forEach((column, tally) -> {
            double[] values = numbers.get(column);
            String[] words = texts.get(column);
            if (values != null) {
                double[] some = all
                        ? values
                        : Arrays.stream(kept).mapToDouble(row -> values[row]).toArray();
                tally.add(some);
                chunk.numbers(column, some);
            } else if (words != null) {
                String[] some = Arrays.stream(kept).mapToObj(row -> words[row]).toArray(String[]::new);
                tally.add(some);
                chunk.texts(column, some);
            }
        });
        Observations observations = chunk.build();
        rows += kept.length;
        start = Math.min(start, observations.epochMillis(0));
        end = Math.max(end, observations.epochMillis(kept.length - 1));
        chunks.accept(observations);
    }

    private void noteDoubtfulPositions(long[] times, long[] lines, boolean hasStations) {
        double[] lat = numbers.get(Column.LAT);
        double[] lon = numbers.get(Column.LON);
        if (lat == null || lon == null) {
            return;
        }
        if (kind == Kind.COLUMN_STATION) {
            Places.noteNights(times, lat, lon, lines, findings);
        } else if ((kind == Kind.IN_SITU || kind == Kind.POSITIONS) && !hasStations) {
            Places.noteJumps(times, lat, lon, lines, findings);
        }
    }
}
