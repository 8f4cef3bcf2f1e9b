package org.firedamp.inventory.listing;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.inventory.coal.CoalOutput;
import org.firedamp.inventory.coal.CoalOutputs;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.inventory.upload.Texts;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/** Reads Global Energy Monitor's Global Coal Mine Tracker: a row for each mine, and one for each project at it. */
final class GemTracker {
    private static final String[] IDENTIFIER = {"GEM Mine ID", "Mine ID", "Mine IDs"};
    private static final String OPERATING = "operating";
    private static final Set<String> STATUSES =
            Set.of(OPERATING, "proposed", "shelved", "cancelled", "mothballed", "closed", "retired");
    private static final Pattern SUM = Pattern.compile("(?i)(grand |sub)?(total|sum)\\b.*");
    private static final Pattern DEGREES = Pattern.compile("-?\\d{1,3}[.,]\\d+");
    /** The tracker's own factor between its estimates in volume and in mass. */
    private static final double KG_PER_MILLION_M3 = 0.67e6;
    /** More than any mine releases or produces. Beyond it, a decimal mark was misread. */
    private static final double MOST_KG = 5e9;

    private static final double MOST_KT_COAL = 200_000;
    private static final int MOST_ROWS = 100_000;

    private final Table table;
    private final Header header;
    private final @Nullable Integer givenYear;
    private final int identifier;
    private final int status;
    private final int lat;
    private final int productionYear;
    private final int reported;
    private final ReleaseCollector releases;
    private final List<RegisteredFacilities.Listing> listings = new ArrayList<>();
    private final Map<String, CoalOutputs.Stated> coal = new LinkedHashMap<>();
    private final Set<String> contradictedCoal = new HashSet<>();

    private GemTracker(Table table, @Nullable Integer givenYear) {
        this.table = table;
        this.header = table.header();
        this.givenYear = givenYear;
        identifier = header.find(IDENTIFIER);
        status = header.find("Status");
        lat = header.find("Latitude");
        productionYear = header.find("Year of Production");
        reported = header.find(
                "Reported Coal Mine Methane Emissions (thousand tonnes CH4)",
                "Reported Coal Mine Methane Emissions (thousand tonnes per year)");
        releases = new ReleaseCollector(table.findings());
    }

    /** @param givenYear of the production and of the tracker's estimate, where a row gives none */
    static RegisterFile read(Path file, ReadOptions options, @Nullable Integer givenYear) {
        HeaderRule rule = header -> header.has(IDENTIFIER) && header.has("Mine Name");
        try (Table table = Table.open(file, options, rule.needing("GEM Mine ID and Mine Name"))) {
            return new GemTracker(table, givenYear).readRows();
        }
    }

    private RegisterFile readRows() {
        if (reported < 0) {
            table.findings()
                    .warn(
                            "No column gives the reported methane in thousand tonnes, so no figure of this import is a reported one.");
        }
        while (table.next()) {
            if (!RegisteredFacilities.isIdentifier(table.text(identifier))) {
                table.skip("the mine's identifier is missing or unreadable");
            } else if (SUM.matcher(table.text(identifier)).matches()) {
                table.skip("the row is a sum of others");
            } else if (listings.size() >= MOST_ROWS) {
                throw new LimitExceededException("The file holds more than " + MOST_ROWS + " mines. Send it in parts.");
            } else {
                readRow();
            }
        }
        if (listings.isEmpty()) {
            throw table.findings().nothingUsable();
        }
        coal.keySet().removeAll(contradictedCoal);
        return new RegisterFile(
                listings,
                releases.settled(line -> true),
                List.copyOf(coal.values()),
                List.of(),
                Map.of(),
                listings.size(),
                table.findings());
    }

    private void readRow() {
        String state = Names.key(table.text(status));
        Position position = Cells.position(table.number(lat), table.number(header.find("Longitude")));
        if (position == null
                && status >= 0
                && !STATUSES.contains(state)
                && (!state.isEmpty() || shiftedPosition() != null)) {
            table.findings()
                    .note(
                            "the cells do not fit the header, as if the sheet of closed mines were pasted under it, so"
                                    + " only the mine's id, name and position are read; send that sheet with its own header for its figures",
                            table.line());
            listings.add(listing(shiftedPosition(), null, List.of()));
            return;
        }
        RegisteredFacilities.Listing listing = listing(position, STATUSES.contains(state) ? state : null, aliases());
        listings.add(listing);
        if (!state.isEmpty() && !STATUSES.contains(state)) {
            table.findings()
                    .note(
                            "the status is not understood, so the tracker's estimate and the coal are left out",
                            table.line());
        }
        boolean operating = state.equals(OPERATING);
        double stated = table.number(productionYear);
        Integer year = Texts.isYear(stated) ? Integer.valueOf((int) stated) : givenYear;
        readMethane(listing, operating ? year : null, operating);
        if (operating || state.equals("mothballed") || status < 0) {
            readCoal(listing.identifier(), year);
        }
    }

    /** The estimate of a mine that does not operate is that of its planned capacity, and no release. */
    private void readMethane(RegisteredFacilities.Listing listing, @Nullable Integer modelledYear, boolean operating) {
        double modelledKg = operating ? modelledKg() : Double.NaN;
        double reportedKg = methaneKg(reported, Cells.scaled(table.number(reported), 6));
        double year = table.number(header.find("Year of Reported Coal Mine Methane Emissions"));
        boolean isReported = !Double.isNaN(reportedKg) && Texts.isYear(year);
        boolean isModelled = !Double.isNaN(modelledKg) && modelledYear != null;
        boolean sameYear = modelledYear != null && modelledYear == year;
        if (isReported) {
            String note = isModelled && sameYear
                    ? String.format(Locale.ROOT, "The tracker's own model gives %.1f kt.", modelledKg / 1e6)
                    : null;
            releases.add(new Release(listing, (int) year, reportedKg, false, null, note, table.line()));
        } else if (!Double.isNaN(reportedKg)) {
            table.findings().note("the reported methane has no year, and is left out", table.line());
        }
        if (isModelled && !(isReported && sameYear)) {
            releases.add(new Release(
                    listing,
                    Objects.requireNonNull(modelledYear),
                    modelledKg,
                    true,
                    null,
                    "The tracker's estimate from the coal's output, rank and depth. It is not the operator's report.",
                    table.line()));
        } else if (!Double.isNaN(modelledKg) && modelledYear == null) {
            table.findings()
                    .note(
                            "the tracker's estimate has no year of production, and is left out; give year=<year> to keep it",
                            table.line());
        }
    }

    private double modelledKg() {
        int mass = header.find(
                "GEM Coal Mine Methane Emissions Estimate (M tonnes/yr)",
                "GEM Coal Mine Methane Emissions Estimate (Mt/yr)");
        int volume = header.find(
                "GEM Coal Mine Methane Emissions Estimate (MCM/yr)", "Coal Mine Methane Emissions Estimate (MCM/yr)");
        return table.isBlank(mass)
                ? methaneKg(volume, table.number(volume) * KG_PER_MILLION_M3)
                : methaneKg(mass, Cells.scaled(table.number(mass), 9));
    }

    private double methaneKg(int column, double kg) {
        if (kg > MOST_KG) {
            throw new UnusableContentException("No mine releases " + quote(table.text(column))
                            + " in this column's unit." + " Give decimalMark if it was misread, or correct the figure.")
                    .atLine(table.line())
                    .inColumn(header.label(column))
                    .settledBy("decimalMark");
        }
        if (!(kg >= 0) && Cells.text(table, column) != null) {
            table.findings().note("a figure of methane is not a possible number, and is left out", table.line());
        }
        return kg >= 0 ? kg : Double.NaN;
    }

    private void readCoal(String mine, @Nullable Integer year) {
        double percent = table.number(header.find("Percentage of Met Coal"), "%"::equals);
        // A spreadsheet keeps 60 % as 0.6, so the thermal share must show which scale it is.
        double whole = percent + table.number(header.find("Percentage of Thermal Coal"), "%"::equals);
        Double coking = Math.abs(whole - 1) < 0.02
                ? Double.valueOf(Math.min(100, 100 * percent))
                : percent == 0 || (percent > 1 && percent <= 100) ? Double.valueOf(percent) : null;
        String kind = Stream.of("Coal Type", "Coal Grade")
                .map(name -> Cells.text(table, header.find(name)))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
        if (year != null) {
            addCoal(mine, year, CoalOutput.Basis.REPORTED, "Production (Mtpa)", coking, kind);
        }
        addCoal(mine, null, CoalOutput.Basis.CAPACITY, "Capacity (Mtpa)", coking, kind);
    }

    private void addCoal(
            String mine,
            @Nullable Integer year,
            CoalOutput.Basis basis,
            String column,
            @Nullable Double coking,
            String kind) {
        double kt = Cells.scaled(table.number(header.find(column)), 3);
        if (kt >= 0 && kt <= MOST_KT_COAL) {
            String key = RegisteredFacilities.key(mine) + " " + basis + " " + year;
            CoalOutputs.Stated first = coal.putIfAbsent(
                    key, new CoalOutputs.Stated(mine, year, basis, kt, coking, kind.isEmpty() ? null : kind));
            if (first != null && first.kt() != kt) {
                contradictedCoal.add(key);
                table.findings()
                        .note("another row gives the mine a different coal output, so neither is used", table.line());
            }
        }
    }

    /** The tracker writes latitude, longitude and their accuracy in a run, in every sheet. */
    private @Nullable Position shiftedPosition() {
        for (int column = 2; column < table.width(); column++) {
            String north = table.text(column - 2);
            String east = table.text(column - 1);
            if (table.text(column).matches("(?i)exact|approximate")
                    && DEGREES.matcher(north).matches()
                    && DEGREES.matcher(east).matches()) {
                return Cells.position(
                        Double.parseDouble(north.replace(',', '.')), Double.parseDouble(east.replace(',', '.')));
            }
        }
        return null;
    }

    private List<String> aliases() {
        return Stream.of("Mine Name AKAs", "Mine Name (Non-ENG)")
                .flatMap(name ->
                        Stream.of(Texts.oneLine(table.text(header.find(name))).split("[,;]")))
                .map(String::strip)
                .filter(alias -> !alias.isEmpty())
                .toList();
    }

    /** The row of the operating mine describes it, and not that of a project at it. */
    private RegisteredFacilities.Listing listing(
            @Nullable Position position, @Nullable String state, List<String> aliases) {
        String id = table.text(identifier);
        boolean isProject = Set.of("proposed", "shelved", "cancelled").contains(String.valueOf(state));
        return new RegisteredFacilities.Listing(
                id,
                GemFeatures.RECENCY + (isProject ? 1 : 2),
                Objects.requireNonNullElse(Cells.text(table, header.find("Mine Name")), id),
                position,
                RegisteredFacilities.Activity.COAL_MINE,
                aliases,
                state,
                RegisteredFacilities.Address.NONE);
    }
}
