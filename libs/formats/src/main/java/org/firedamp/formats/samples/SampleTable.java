package org.firedamp.formats.samples;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.FieldColumn;
import org.firedamp.formats.table.FieldFinder;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
import org.firedamp.formats.table.Hemisphere;
import org.firedamp.formats.table.RivalRows;
import org.firedamp.formats.table.RowTimes;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.table.TimeColumn;
import org.firedamp.formats.table.TimeFinder;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.formats.vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/** Feeds a table with one sample a row into {@link Samples}, finding its columns by their headers. */
public final class SampleTable {
    private static final int MAX_LISTED = 12;

    private final Table table;
    private final ReadOptions options;
    private final Samples samples;
    private final Dialect dialect;
    private final FieldFinder finder;
    private final List<Runnable> copiers = new ArrayList<>();
    private final Set<Integer> used = new HashSet<>();
    private final Map<Field, Integer> opened = new EnumMap<>(Field.class);

    private SampleTable(Table table, ReadOptions options, Samples samples, Dialect dialect) {
        this.table = table;
        this.options = options;
        this.samples = samples;
        this.dialect = dialect;
        this.finder = new FieldFinder(table.header(), options);
    }

    /** The header is the row that names something the kind needs. */
    public static HeaderRule header(Kind kind, ReadOptions options) {
        List<Field> needed = kind.required(options).isEmpty() ? kind.fields() : kind.required(options);
        return new HeaderRule() {
            @Override
            public boolean accepts(Header candidate) {
                long numeric = candidate.names().stream()
                        .filter(name -> !name.isEmpty() && Character.isDigit(name.charAt(0)))
                        .count();
                if (2 * numeric >= candidate.names().size()) {
                    return false;
                }
                FieldFinder finder = new FieldFinder(candidate, options);
                return needed.stream().anyMatch(finder::has)
                        || (needed.contains(Field.WIND_SPEED_M_S) && hasComponents(finder));
            }

            @Override
            public UnusableContentException refusal(Header likeliest) {
                Field first = kind.required(options).isEmpty() ? Field.TEMPERATURE_K : needed.get(0);
                return missing(kind, first, new FieldFinder(likeliest, options));
            }
        };
    }

    public static void read(Table table, ReadOptions options, Samples samples) {
        Dialect dialect = samples.kind() == Kind.SPECTRA ? SpectraLayouts.of(table, options) : new Dialect(table);
        read(table, options, samples, dialect);
    }

    /** The same, with what an instrument's format knows of the table. */
    public static void read(Table table, ReadOptions options, Samples samples, Dialect dialect) {
        new SampleTable(table, options, samples, dialect).read();
    }

    private void read() {
        openFields();
        RowTimes times = times();
        warnOfUnusedColumns();
        dialect.flags.forEach(flag -> copiers.add(() -> {
            if (flag.isRaised().getAsBoolean()) {
                samples.findings().note(flag.flaw(), table.line());
                flag.spoils().forEach(samples::unset);
            }
        }));
        Runnable[] cells = copiers.toArray(Runnable[]::new);
        RivalRows rivals = samples.kind().isShaftData() ? rivals() : null;
        while (table.next()) {
            long epochMillis = times.epochMillis();
            if (epochMillis == TimeColumn.MISSING) {
                table.skip(times.whyMissing());
                continue;
            }
            for (dialect.sampleInRow = 0; dialect.sampleInRow < dialect.samplesPerRow; dialect.sampleInRow++) {
                for (Runnable cell : cells) {
                    cell.run();
                }
                samples.addRow(table.line(), epochMillis);
            }
            if (rivals != null) {
                rivals.add(epochMillis, epochMillis);
            }
        }
        if (rivals != null) {
            rivals.refuseSeveralSeries();
        }
    }

    /** Beside a column of sources, a station may be one fan of several. Without one it stands for the source. */
    private RivalRows rivals() {
        int station = opened.getOrDefault(Field.STATION, -1);
        return new RivalRows(
                table,
                opened.getOrDefault(Field.SOURCE, station),
                samples.kind().required().stream()
                        .map(field -> opened.getOrDefault(field, -1))
                        .toList(),
                used.stream().filter(column -> column != station).toList());
    }

    private RowTimes times() {
        if (dialect.times != null && options.header(Field.TIME) == null) {
            return dialect.times;
        }
        TimeFinder.Found time = TimeFinder.find(table, finder, options);
        for (int column : time.columns()) {
            if (!used.add(column)) {
                throw takenTwice(Field.TIME, table.header().label(column));
            }
        }
        return table.times(time);
    }

    private void openFields() {
        Kind kind = samples.kind();
        boolean components = kind.fields().contains(Field.WIND_SPEED_M_S) && usesComponents();
        for (Field field : kind.fields()) {
            Dialect.Derived derived = options.header(field) == null ? dialect.derived.get(field) : null;
            if (derived != null) {
                Channel channel = samples.open(field, derived.header(), dialect.units.get(field));
                DoubleSupplier value = derived.value();
                copiers.add(() -> channel.set(value.getAsDouble()));
            } else if (components && (field == Field.WIND_SPEED_M_S || field == Field.WIND_FROM_DEG)) {
                open(finder.require(field == Field.WIND_SPEED_M_S ? Field.WIND_EAST_M_S : Field.WIND_NORTH_M_S));
            } else {
                Optional<FieldColumn> column = find(field);
                if (column.isEmpty() && kind.required(options).contains(field)) {
                    throw missing(kind, field, finder);
                }
                column.ifPresent(this::open);
            }
        }
    }

    /** The sender's choice comes first, then the format's, then the usual names. */
    private Optional<FieldColumn> find(Field field) {
        Integer known = dialect.columns.get(field);
        if (options.header(field) != null || known == null) {
            return finder.find(field);
        }
        return known < 0 ? Optional.empty() : finder.at(field, known);
    }

    /** The refusal also names the kinds whose columns the header does have. */
    private static UnusableContentException missing(Kind kind, Field field, FieldFinder finder) {
        List<String> others = Arrays.stream(Kind.values())
                .filter(other -> other != kind && other.required().stream().allMatch(finder::has))
                .filter(other ->
                        other != Kind.ISOTOPES || finder.has(Field.D13C_PERMIL) || finder.has(Field.D2H_PERMIL))
                .map(other -> "kind=" + other.id())
                .toList();
        return finder.missing(field)
                .adding(kind.wayOut(field))
                .adding(others.isEmpty() ? "" : " The header would fit " + String.join(" or ", others) + ".");
    }

    private boolean usesComponents() {
        if (isNamed(Field.WIND_EAST_M_S) || isNamed(Field.WIND_NORTH_M_S)) {
            return true;
        }
        if (!hasComponents(finder) || (has(Field.WIND_SPEED_M_S) && has(Field.WIND_FROM_DEG))) {
            return false;
        }
        String east = finder.require(Field.WIND_EAST_M_S).header();
        if (Names.key(east).contains("east") || !finder.hasVerticalWind()) {
            return true;
        }
        String doubt = "The wind is in a sonic anemometer's own axes, which may point anywhere. If they point east and"
                + " north, give column.wind_east_m_s and column.wind_north_m_s; or else add speed and direction.";
        if (samples.kind() == Kind.WIND) {
            throw new UnusableContentException(doubt).inColumn(east).settledBy("column.wind_east_m_s");
        }
        samples.findings().warn("Column " + quote(east) + " was not read. " + doubt);
        return false;
    }

    private boolean has(Field field) {
        return dialect.columns.getOrDefault(field, -1) >= 0 || finder.has(field);
    }

    private static boolean hasComponents(FieldFinder finder) {
        return finder.has(Field.WIND_EAST_M_S) && finder.has(Field.WIND_NORTH_M_S);
    }

    private boolean isNamed(Field field) {
        String header = options.header(field);
        return header != null && !header.isEmpty();
    }

    private static UnusableContentException takenTwice(Field field, String header) {
        return new UnusableContentException("It is taken for " + field.id()
                        + " and for something else. Give another column." + field.id() + " (none to leave it out).")
                .inColumn(header)
                .settledBy("column." + field.id());
    }

    private void open(FieldColumn column) {
        Field field = column.field();
        if (!used.add(column.index())) {
            throw takenTwice(field, column.header());
        }
        opened.put(field, column.index());
        if (!field.isMeasured()) {
            Consumer<String> text = samples.openText(field, column.header());
            copiers.add(() -> text.accept(table.text(column.index())));
            return;
        }
        Unit stated = column.unit(options, samples.findings());
        Unit unit = stated != null ? stated : dialect.units.get(field);
        boolean unitInCells = unit == null && field.unit() != Unit.DEGREE;
        unit = unitInCells ? table.unitInCells(column) : unit;
        if (unit == null && (field == Field.CO2_PPM || field == Field.H2O_PPM) && !isNamed(field)) {
            samples.findings()
                    .warn("Column " + quote(column.header()) + " has no unit and was left out. Give unit." + field.id()
                            + " to read it.");
            return;
        }
        warnOfMeaning(column);
        finder.warnOfDatum(column, samples.findings());
        copiers.add(new NumberCopier(
                column, unit, unitInCells && unit != null, samples.open(field, column.header(), unit)));
    }

    private void warnOfMeaning(FieldColumn column) {
        String key = Names.key(column.header());
        if (column.field() == Field.HEIGHT_M
                && (key.contains("takeoff") || key.contains("relative") || key.startsWith("ascent"))) {
            samples.findings()
                    .warn(
                            "Column " + quote(column.header())
                                    + " is the height above take-off, which is the height above the ground only over level ground.");
        }
        if (column.field() == Field.WIND_EAST_M_S && !key.contains("east") && !isNamed(column.field())) {
            samples.findings()
                    .warn("Column " + quote(column.header()) + " was read as the wind towards the east, and its"
                            + " pair as that towards the north. An anemometer's own axes may point elsewhere.");
        }
        if (column.field() == Field.CH4_PPM && (key.contains("wet") || dialect.wet.contains(column.index()))) {
            samples.findings()
                    .warn("Column " + quote(column.header())
                            + " is methane in moist air, which is lower than in dry air"
                            + " by about the share of water vapour, commonly 1 to 3 %.");
        }
    }

    private void warnOfUnusedColumns() {
        List<String> unused = IntStream.range(0, table.header().names().size())
                .filter(column -> !used.contains(column) && !dialect.consulted.contains(column))
                .mapToObj(table.header().names()::get)
                .filter(name -> !name.isEmpty())
                .map(UnusableContentException::quote)
                .toList();
        if (!unused.isEmpty()) {
            samples.findings()
                    .warn("These columns were not read: "
                            + String.join(", ", unused.subList(0, Math.min(MAX_LISTED, unused.size())))
                            + (unused.size() > MAX_LISTED ? " and " + (unused.size() - MAX_LISTED) + " more" : "")
                            + ". Give column.<canonical>=<header> for any that is needed.");
        }
    }

    private final class NumberCopier implements Runnable {
        private final FieldColumn column;
        private final Channel channel;
        private final Predicate<String> isItsUnit;
        private final Dialect.@Nullable Coding coding = dialect.coding;
        private final boolean needsItsUnit;
        private final @Nullable Hemisphere hemisphere;
        private @Nullable String flaw;

        NumberCopier(FieldColumn column, @Nullable Unit stated, boolean needsItsUnit, Channel channel) {
            this.needsItsUnit = needsItsUnit;
            this.hemisphere = Hemisphere.of(table, column).orElse(null);
            if (hemisphere != null) {
                dialect.consult(hemisphere.column());
            }
            Unit unit = stated != null ? stated : channel.unit();
            this.column = column;
            this.channel = channel;
            this.isItsUnit = suffix -> unit != null && unit.alternative(suffix) == unit;
        }

        @Override
        public void run() {
            double value = table.number(column.index(), isItsUnit);
            if (needsItsUnit && Math.abs(value) > 0 && !table.lastNumberHadSuffix()) {
                samples.findings()
                        .note(
                                "a cell of " + quote(column.header())
                                        + " lacks the unit that the others have, and is read as missing",
                                table.line());
                return;
            }
            double decoded = coding == null ? value : coding.decode(column.index(), value);
            channel.set(hemisphere == null ? decoded : hemisphere.signed(table, decoded));
            if (Double.isNaN(value) && !table.isBlank(column.index())) {
                if (flaw == null) {
                    flaw = "column " + quote(column.header()) + " is not a number (first "
                            + quote(table.text(column.index())) + "), and is read as missing";
                }
                samples.findings().note(flaw, table.line());
            }
        }
    }
}
