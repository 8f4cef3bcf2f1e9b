package org.firedamp.inventory.register;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.firedamp.formats.content.UnusableContentException;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.HeaderRule;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.inventory.facility.RegisteredFacilities;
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
    private static final Pattern IDENTIFIER_TEXT = Pattern.compile("[\\p{L}\\p{N}\\p{Punct} ]{1,255}");
    /** More than all the methane that people release in a year. */
    private static final double IMPOSSIBLE_KG = 1e12;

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
        yearsByColumn = isLong(header) ? Map.of() : yearColumns(header);
    }

    static Releases read(Path file, ReadOptions options) {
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

    private Releases readRows() {
        if (medium < 0) {
            table.findings().warn("No column names the medium, so every release is taken to be to air.");
        }
        while (table.next()) {
            if (!METHANE.contains(Names.key(table.text(pollutant)))) {
                table.skip("the pollutant is not methane");
            } else if (medium >= 0 && !Names.key(table.text(medium)).equals("air")) {
                table.skip("the release is not to air");
            } else if (!IDENTIFIER_TEXT.matcher(table.text(identifier)).matches()) {
                table.skip("the facility's identifier is missing or unreadable");
            } else if (yearsByColumn.isEmpty()) {
                readLongRow();
            } else {
                readWideRow();
            }
        }
        return releases.finish();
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
        if (kg >= 0 && kg < IMPOSSIBLE_KG) {
            releases.add(new Releases.Release(listing(reported), kg, sector(), table.line()));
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
        String stated = Texts.oneLine(table.text(name));
        String title = stated.isEmpty() ? id : stated;
        double north = table.number(lat);
        double east = table.number(lon);
        if (Math.abs(north) <= 90 && Math.abs(east) <= 180 && (north != 0 || east != 0)) {
            return new RegisteredFacilities.Listing(id, reported, title, north, east);
        }
        table.findings().note("the position is missing or impossible, so no box will find the release", table.line());
        return new RegisteredFacilities.Listing(id, reported, title, null, null);
    }

    private @Nullable String sector() {
        String code = Sector.normalise(Texts.oneLine(table.text(activity)));
        return code.isEmpty() ? null : code;
    }
}
