package org.firedamp.inventory.listing;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.inventory.register.Sector;
import org.firedamp.inventory.upload.Texts;
import org.jspecify.annotations.Nullable;

/**
 * Reads methane to air from the EEA's tables of facility releases, which are in kg a year: the long layouts with a row
 * for each year, and the wide one with a column for each.
 */
final class EprtrTable {
    private static final String[] IDENTIFIER = {"FacilityInspireId", "InspireId"};
    private static final String[] YEAR = {"reportingYear", "year"};
    private static final String[] RELEASE = {
        "totalPollutantQuantityKg", "Releases", "Releases (kg)", "Releases (kg/year)", "emissions"
    };
    private static final String[] POLLUTANT = {"pollutantCode", "pollutant", "pollutantName"};
    private static final Set<String> METHANE = Set.of("ch4", "methane", "methanech4", "ch4methane");
    private static final Set<String> KILOGRAMS = Set.of("", "kg", "kgyear", "kgyr", "kga", "kgperyear");
    private static final Pattern YEAR_TEXT = Pattern.compile("(19|20)\\d\\d([.,]0+)?");
    private static final Pattern COUNTRY = Pattern.compile("([A-Za-z]{2})[./].*");

    private final Table table;
    private final ReleaseCollector releases;
    private final int identifier;
    private final int pollutant;
    private final int medium;
    private final int year;
    private final int release;
    private final int unit;
    private final int name;
    private final int lat;
    private final int lon;
    private final int activity;
    private final int nace;
    private final int country;
    private final int town;
    private final int postcode;
    private final Map<Integer, Integer> yearsByColumn;

    private EprtrTable(Table table) {
        Header header = table.header();
        this.table = table;
        releases = new ReleaseCollector(table.findings());
        identifier = header.find(IDENTIFIER);
        pollutant = header.find(POLLUTANT);
        medium = header.find("medium", "targetRelease", "mediumCode");
        year = header.find(YEAR);
        release = header.find(RELEASE);
        unit = header.find("unit", "unitCode");
        name = header.find("facilityName", "nameOfFeature");
        lat = header.find("Latitude", "pointGeometryLat", "lat");
        lon = header.find("Longitude", "pointGeometryLon", "lon", "long");
        activity = header.find("EPRTRAnnexIMainActivityCode", "mainActivityCode", "EPRTRAnnexIMainActivity");
        nace = header.find("NACEMainEconomicActivityCode");
        country = header.find("countryCode", "countryName");
        town = header.find("city");
        postcode = header.find("postalCode");
        yearsByColumn = isLong(header) ? Map.of() : yearColumns(header);
    }

    static RegisterFile read(Path file, ReadOptions options) {
        HeaderRule rule = header -> header.has(IDENTIFIER)
                && header.has(POLLUTANT)
                && (isLong(header) || !yearColumns(header).isEmpty());
        String needed =
                "FacilityInspireId, the pollutant, and either reportingYear with Releases or a column for each year";
        try (Table table = Table.open(file, options, rule.needing(needed))) {
            return new EprtrTable(table).readRows();
        }
    }

    private static boolean isLong(Header header) {
        return header.has(YEAR) && header.has(RELEASE);
    }

    private static Map<Integer, Integer> yearColumns(Header header) {
        Map<Integer, Integer> years = new TreeMap<>();
        for (int column = 0; column < header.names().size(); column++) {
            String label = header.names().get(column).strip();
            if (YEAR_TEXT.matcher(label).matches()) {
                years.put(column, Integer.valueOf(label.substring(0, 4)));
            }
        }
        return years;
    }

    private RegisterFile readRows() {
        if (medium < 0) {
            table.findings().warn("No column names the medium, so every release is taken to be to air.");
        }
        while (table.next()) {
            if (!METHANE.contains(Names.key(table.text(pollutant)))) {
                table.skip("the pollutant is not methane");
            } else if (medium >= 0 && !Names.key(table.text(medium)).equals("air")) {
                table.skip("the release is not to air");
            } else if (!RegisteredFacilities.isIdentifier(table.text(identifier))) {
                table.skip("the facility's identifier is missing or unreadable");
            } else if (yearsByColumn.isEmpty()) {
                readLongRow();
            } else {
                readWideRow();
            }
        }
        List<Release> all = releases.settled(line -> false);
        return RegisterFile.ofReleases(
                all, List.of(), all.stream().mapToLong(Release::line).distinct().count(), table.findings());
    }

    private void readLongRow() {
        double reported = table.number(year);
        if (!Texts.isYear(reported)) {
            table.skip("the year is missing or is not a year");
        } else if (table.isBlank(release)) {
            table.skip("the release is missing or confidential");
        } else {
            readRelease((int) reported, release);
        }
    }

    private void readWideRow() {
        if (yearsByColumn.keySet().stream().allMatch(table::isBlank)) {
            table.skip("the release is missing or confidential");
        }
        yearsByColumn.forEach((column, reported) -> {
            if (!table.isBlank(column)) {
                readRelease(reported, column);
            }
        });
    }

    private void readRelease(int reported, int column) {
        requireKilograms(table.header().unit(column), column);
        requireKilograms(table.text(unit), unit);
        double kg = table.number(column, suffix -> KILOGRAMS.contains(Names.key(suffix)));
        if (Release.isPossible(kg)) {
            releases.add(new Release(listing(reported), reported, kg, false, sector(), null, table.line()));
        } else {
            releases.reject(table.line(), "the release is not a possible number of kg");
        }
    }

    private void requireKilograms(String stated, int column) {
        if (!KILOGRAMS.contains(Names.key(stated))) {
            throw new UnusableContentException(
                            "E-PRTR releases are in kg a year, not " + quote(stated) + ". Convert them.")
                    .atLine(table.line())
                    .inColumn(table.header().label(column));
        }
    }

    private RegisteredFacilities.Listing listing(int reported) {
        String id = table.text(identifier);
        String title = Objects.requireNonNullElse(Cells.text(table, name), id);
        Matcher prefix = COUNTRY.matcher(id);
        return new RegisteredFacilities.Listing(
                id,
                reported,
                title,
                Cells.noted(Cells.position(table.number(lat), table.number(lon)), table),
                EprtrActivity.of(title, sector(), table.text(nace)),
                List.of(),
                null,
                new RegisteredFacilities.Address(
                        prefix.matches() ? prefix.group(1).toUpperCase(Locale.ROOT) : Cells.text(table, country),
                        Cells.text(table, town),
                        Cells.text(table, postcode)));
    }

    private @Nullable String sector() {
        String code = Sector.normalise(Texts.oneLine(table.text(activity)));
        return code.isEmpty() ? null : code;
    }
}
