package org.firedamp.formats.samples;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.FieldColumn;
import org.firedamp.formats.table.FieldFinder;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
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
    private final FieldFinder finder;
    private final List<Runnable> copiers = new ArrayList<>();
    private final Set<Integer> used = new HashSet<>();

    private SampleTable(Table table, ReadOptions options, Samples samples) {
        this.table = table;
        this.options = options;
        this.samples = samples;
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
                return new FieldFinder(likeliest, options).missing(first).adding(kind.wayOut(first));
            }
        };
    }

    public static void read(Table table, ReadOptions options, Samples samples) {
        new SampleTable(table, options, samples).read();
    }

    private void read() {
        TimeFinder.Found time = TimeFinder.find(table, finder, options);
        used.addAll(List.of(time.column(), time.clockColumn()));
        TimeColumn times = table.times(time.column(), time.clockColumn());
        openFields();
        warnOfUnusedColumns();
        Runnable[] cells = copiers.toArray(Runnable[]::new);
        while (table.next()) {
            long epochMillis = times.epochMillis();
            if (epochMillis == TimeColumn.MISSING) {
                table.skip(times.whyMissing());
                continue;
            }
            for (Runnable cell : cells) {
                cell.run();
            }
            samples.addRow(table.line(), epochMillis);
        }
    }

    private void openFields() {
        Kind kind = samples.kind();
        boolean components = kind.fields().contains(Field.WIND_SPEED_M_S) && usesComponents();
        for (Field field : kind.fields()) {
            if (components && (field == Field.WIND_SPEED_M_S || field == Field.WIND_FROM_DEG)) {
                open(finder.require(field == Field.WIND_SPEED_M_S ? Field.WIND_EAST_M_S : Field.WIND_NORTH_M_S));
            } else {
                Optional<FieldColumn> column = finder.find(field);
                if (column.isEmpty() && kind.required(options).contains(field)) {
                    throw finder.missing(field).adding(kind.wayOut(field));
                }
                column.ifPresent(this::open);
            }
        }
    }

    private boolean usesComponents() {
        boolean named = isNamed(Field.WIND_EAST_M_S) || isNamed(Field.WIND_NORTH_M_S);
        return named
                || (hasComponents(finder) && !(finder.has(Field.WIND_SPEED_M_S) && finder.has(Field.WIND_FROM_DEG)));
    }

    private static boolean hasComponents(FieldFinder finder) {
        return finder.has(Field.WIND_EAST_M_S) && finder.has(Field.WIND_NORTH_M_S);
    }

    private boolean isNamed(Field field) {
        String header = options.header(field);
        return header != null && !header.isEmpty();
    }

    private void open(FieldColumn column) {
        Field field = column.field();
        if (!used.add(column.index())) {
            throw new UnusableContentException("It is taken for " + field.id()
                            + " and for something else. Give another column." + field.id() + " (none to leave it out).")
                    .inColumn(column.header())
                    .settledBy("column." + field.id());
        }
        if (!field.isMeasured()) {
            Consumer<String> text = samples.openText(field, column.header());
            copiers.add(() -> text.accept(table.text(column.index())));
            return;
        }
        Unit unit = column.unit(options, samples.findings());
        if (unit == null && (field == Field.CO2_PPM || field == Field.H2O_PPM) && !isNamed(field)) {
            samples.findings()
                    .warn("Column " + quote(column.header()) + " has no unit and was left out. Give unit." + field.id()
                            + " to read it.");
            return;
        }
        warnOfMeaning(column);
        copiers.add(new NumberCopier(column, unit, samples.open(field, column.header(), unit)));
    }

    private void warnOfMeaning(FieldColumn column) {
        String key = Names.key(column.header());
        if (column.field() == Field.HEIGHT_M && (key.contains("takeoff") || key.contains("relative"))) {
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
    }

    private void warnOfUnusedColumns() {
        List<String> unused = IntStream.range(0, table.header().names().size())
                .filter(column -> !used.contains(column))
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
        private @Nullable String flaw;

        NumberCopier(FieldColumn column, @Nullable Unit stated, Channel channel) {
            Unit unit = stated != null ? stated : channel.unit();
            this.column = column;
            this.channel = channel;
            this.isItsUnit = suffix -> unit != null && unit.alternative(suffix) == unit;
        }

        @Override
        public void run() {
            double value = table.number(column.index(), isItsUnit);
            channel.set(value);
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
