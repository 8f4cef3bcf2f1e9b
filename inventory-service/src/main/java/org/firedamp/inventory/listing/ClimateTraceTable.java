package org.firedamp.inventory.listing;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.inventory.coal.CoalOutput;
import org.firedamp.inventory.coal.CoalOutputs;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.inventory.register.Sector;
import org.firedamp.inventory.upload.Texts;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/** Reads Climate TRACE's sources: a row for each source, gas and year or month, in tonnes. Every figure is modelled. */
final class ClimateTraceTable {
    private static final String[] IDENTIFIER = {"source_id", "asset_id"};
    private static final Pattern POINT =
            Pattern.compile("(?i)POINT\\s*\\(\\s*(-?\\d+(?:\\.\\d+)?)\\s+(-?\\d+(?:\\.\\d+)?)\\s*\\)");
    private static final int WHOLE_YEAR = 0;
    private static final int MONTHS = 12;
    private static final int MOST_ROWS = 600_000;

    /** Coal releases far less than a tenth of its mass as methane, and more than 100 t for each million tonnes. */
    private static final double MOST_T_PER_T = 0.1;

    private static final double LEAST_T_PER_MT = 100;

    private record Key(String source, int year) {}

    /** @param month from 1, or {@link #WHOLE_YEAR} */
    private record Row(int month, double tonnes, double activity, long line) {}

    private record SourceYear(
            RegisteredFacilities.Listing listing,
            @Nullable String sector,
            @Nullable String kind,
            List<Row> rows) {}

    private final Table table;
    private final Header header;
    private final int identifier;
    private final int gas;
    private final int start;
    private final int end;
    private final int quantity;
    private final int activity;
    private final Map<Key, SourceYear> years = new LinkedHashMap<>();

    private ClimateTraceTable(Table table) {
        this.table = table;
        header = table.header();
        identifier = header.find(IDENTIFIER);
        gas = header.find("gas");
        start = header.find("start_time");
        end = header.find("end_time");
        quantity = header.find("emissions_quantity");
        activity = header.find("activity");
    }

    static RegisterFile read(Path file, ReadOptions options) {
        HeaderRule rule = header -> header.has(IDENTIFIER)
                && Stream.of("gas", "start_time", "end_time", "emissions_quantity")
                        .allMatch(header::has);
        try (Table table = Table.open(
                file,
                options.withDefault("timezone", "UTC"),
                rule.needing("source_id or asset_id, gas, start_time, end_time and emissions_quantity"))) {
            return new ClimateTraceTable(table).readRows();
        }
    }

    private RegisterFile readRows() {
        int kept = 0;
        while (table.next()) {
            if (!Names.key(table.text(gas)).equals("ch4")) {
                table.skip("the gas is not methane");
            } else if (!RegisteredFacilities.isIdentifier(table.text(identifier))) {
                table.skip("the source's identifier is missing or unreadable");
            } else if (++kept > MOST_ROWS) {
                throw new LimitExceededException(
                        "The file holds more than " + MOST_ROWS + " rows of methane. Send it in parts, by year.");
            } else {
                readRow();
            }
        }
        List<Release> releases = new ArrayList<>();
        List<CoalOutputs.Stated> coal = new ArrayList<>();
        long used = 0;
        for (Map.Entry<Key, SourceYear> entry : years.entrySet()) {
            SourceYear held = entry.getValue();
            List<Row> rows = wholeYear(held.rows());
            if (!rows.isEmpty()) {
                used += rows.size();
                int year = entry.getKey().year();
                double tonnes = rows.stream().mapToDouble(Row::tonnes).sum();
                long line = rows.stream().mapToLong(Row::line).min().orElseThrow();
                releases.add(
                        new Release(held.listing(), year, Cells.scaled(tonnes, 3), true, held.sector(), null, line));
                double kt =
                        ktCoal(tonnes, rows.stream().mapToDouble(Row::activity).sum(), line);
                if (!Double.isNaN(kt)) {
                    coal.add(new CoalOutputs.Stated(
                            held.listing().identifier(), year, CoalOutput.Basis.MODELLED, kt, null, held.kind()));
                }
            }
        }
        return RegisterFile.ofReleases(releases, coal, used, table.findings());
    }

    private void readRow() {
        Instant from = table.time(start);
        Instant to = table.time(end);
        double tonnes = table.number(quantity);
        if (from == null || to == null) {
            table.skip("the start or the end is missing or is not a time");
            return;
        }
        LocalDate first = LocalDate.ofInstant(from, ZoneOffset.UTC);
        LocalDate last = LocalDate.ofInstant(to, ZoneOffset.UTC);
        boolean isYear = first.getDayOfYear() == 1 && endsAt(last, first.plusYears(1));
        if (!Texts.isYear(first.getYear())
                || (!isYear && !(first.getDayOfMonth() == 1 && endsAt(last, first.plusMonths(1))))) {
            table.skip("the period is neither a calendar year nor a month");
        } else if (!Release.isPossible(tonnes * 1000)) {
            table.skip("the quantity is missing or is not a possible number of tonnes");
        } else {
            SourceYear held = years.computeIfAbsent(
                    new Key(RegisteredFacilities.key(table.text(identifier)), first.getYear()),
                    key -> describe(key.year()));
            boolean ofCoal = held.listing().activity() == RegisteredFacilities.Activity.COAL_MINE;
            held.rows()
                    .add(new Row(
                            isYear ? WHOLE_YEAR : first.getMonthValue(),
                            tonnes,
                            ofCoal ? table.number(activity) : Double.NaN,
                            table.line()));
        }
    }

    /** A period ends on its last day, or at the start of the next. */
    private static boolean endsAt(LocalDate last, LocalDate next) {
        return last.equals(next) || last.plusDays(1).equals(next);
    }

    /** The year's own row, or else its twelve months; or else none. The other rows are counted as skipped. */
    private List<Row> wholeYear(List<Row> rows) {
        boolean annual = rows.stream().anyMatch(row -> row.month() == WHOLE_YEAR);
        Map<Integer, Row> periods = new TreeMap<>();
        boolean contradicted = false;
        for (Row row : rows) {
            if (annual == (row.month() == WHOLE_YEAR)) {
                contradicted |=
                        periods.computeIfAbsent(row.month(), month -> row).tonnes() != row.tonnes();
            }
        }
        List<Row> used =
                contradicted || (!annual && periods.size() < MONTHS) ? List.of() : List.copyOf(periods.values());
        String reason = contradicted
                ? "rows disagree about the same source and period"
                : used.isEmpty()
                        ? "months of the year are missing, and a part of a year is no annual figure"
                        : "another row covers the same period";
        rows.stream()
                .filter(row -> !used.contains(row))
                .forEach(row -> table.findings().skip(reason, row.line()));
        return used;
    }

    /** Some releases give millions of tonnes of coal and call them tonnes. The methane shows which it is. */
    private double ktCoal(double methaneTonnes, double coal, long line) {
        double ratio = methaneTonnes / coal;
        if (coal > 0 && ratio >= LEAST_T_PER_MT) {
            table.findings()
                    .note(
                            "the activity is read as millions of tonnes of coal, since the methane would outweigh as many tonnes",
                            line);
            return Cells.scaled(coal, 3);
        }
        return ratio > 0 && ratio < MOST_T_PER_T ? Cells.scaled(coal, -3) : Double.NaN;
    }

    private SourceYear describe(int year) {
        String id = table.text(identifier);
        String stated = Cells.text(table, header.find("subsector", "original_inventory_sector", "sector"));
        String sector = stated == null ? null : Sector.normalise(stated);
        Matcher point = POINT.matcher(table.text(header.find("st_astext", "geometry")));
        Position position = point.matches()
                ? Cells.position(Double.parseDouble(point.group(2)), Double.parseDouble(point.group(1)))
                : Cells.position(
                        table.number(header.find("lat", "latitude")), table.number(header.find("lon", "longitude")));
        return new SourceYear(
                new RegisteredFacilities.Listing(
                        id,
                        year,
                        Objects.requireNonNullElse(Cells.text(table, header.find("source_name", "asset_name")), id),
                        Cells.noted(position, table),
                        sector != null && Names.key(sector).equals("coalmining")
                                ? RegisteredFacilities.Activity.COAL_MINE
                                : RegisteredFacilities.Activity.LIKELY_OTHER,
                        List.of(),
                        null,
                        RegisteredFacilities.Address.NONE),
                sector,
                Cells.text(table, header.find("source_type", "asset_type")),
                new ArrayList<>());
    }
}
