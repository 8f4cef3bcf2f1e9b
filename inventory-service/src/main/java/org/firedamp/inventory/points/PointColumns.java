package org.firedamp.inventory.points;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.formats.options.ReadOptions;
import org.firedamp.formats.table.FieldColumn;
import org.firedamp.formats.table.FieldFinder;
import org.firedamp.formats.table.Header;
import org.firedamp.formats.table.Hemisphere;
import org.firedamp.formats.table.Table;
import org.firedamp.formats.vocabulary.Field;
import org.firedamp.formats.vocabulary.Names;
import org.firedamp.formats.vocabulary.Unit;
import org.firedamp.inventory.facility.PointSources;
import org.firedamp.inventory.facility.RegisteredFacilities;
import org.firedamp.inventory.facility.SourceType;
import org.firedamp.inventory.upload.Texts;
import org.firedamp.science.geodesy.Position;
import org.jspecify.annotations.Nullable;

/** The columns that say which point a row is about. */
final class PointColumns {
    private static final String[] QUOTES = {
        "FacilityInspireId", "InspireId", "E-PRTR id", "E-PRTR facility id", "GEM Mine ID", "GEM id", "Climate TRACE id"
    };
    private static final Set<String> METHANE = Set.of("ch4", "methane", "metan", "methanech4");
    private static final Pattern DRAINAGE = Pattern.compile("drain|degas|odmetan");
    private static final Pattern SHAFT = Pattern.compile("shaft|vent|szyb|coalmin|^min(e|ing)$|kopalni");
    private static final Pattern OTHER = Pattern.compile(
            "other|landfill|waste|sewage|power|energy|plant|industr|coking|steel|gas|oil|farm|agri|livestock|skladowisk");

    private record Angle(int column, Unit unit, @Nullable Hemisphere hemisphere) {
        double degreesIn(Table table) {
            double value = table.number(column, suffix -> unit.alternative(suffix) == unit);
            return unit.convert(hemisphere == null ? value : hemisphere.signed(table, value), Unit.DEGREE);
        }
    }

    private final Table table;
    private final int name;
    private final int mine;
    private final int type;
    private final int gas;
    private final int[] quotes;
    private final Angle lat;
    private final Angle lon;

    PointColumns(Table table, ReadOptions options) {
        Header header = table.header();
        FieldFinder finder = new FieldFinder(header, options);
        this.table = table;
        mine = finder.find(Field.MINE).map(FieldColumn::index).orElse(-1);
        name = mine < 0
                ? finder.require(Field.NAME).index()
                : finder.find(Field.NAME).map(FieldColumn::index).orElse(mine);
        type = header.find("type", "source type", "typ", "category", "sector");
        gas = header.find("gas", "species", "pollutant");
        quotes = Stream.of(QUOTES)
                .mapToInt(header::find)
                .filter(column -> column >= 0)
                .toArray();
        boolean placed = finder.has(Field.LAT) || finder.has(Field.LON);
        lat = angle(placed ? Optional.of(finder.require(Field.LAT)) : finder.find(Field.LAT), options);
        lon = angle(placed ? Optional.of(finder.require(Field.LON)) : finder.find(Field.LON), options);
    }

    static boolean areIn(FieldFinder finder) {
        return finder.has(Field.NAME) || finder.has(Field.MINE);
    }

    /** Null for a position that is not in decimal degrees, or is the 0, 0 of one that is missing. */
    static @Nullable Position position(double north, double east) {
        // Adding zero turns -0.0 into 0.0.
        return Math.abs(north) <= 90 && east >= -180 && east <= 360 && (north != 0 || east != 0)
                ? new Position(north + 0.0, east > 180 ? east - 360 : east + 0.0)
                : null;
    }

    int nameColumn() {
        return name;
    }

    /** Null for a row that is skipped. */
    PointSources.@Nullable Point current() {
        String title = Texts.oneLine(table.text(name));
        boolean unplaced = table.isBlank(lat.column()) && table.isBlank(lon.column());
        Position position = unplaced ? null : position(lat.degreesIn(table), lon.degreesIn(table));
        if (gas >= 0 && !METHANE.contains(Names.key(table.text(gas)))) {
            table.skip("the gas is not methane");
        } else if (title.isEmpty()) {
            table.skip("the name is missing");
        } else if (!unplaced && position == null) {
            table.skip("the position is missing, or is not in decimal degrees");
        } else {
            if (mine >= 0 && table.isBlank(mine) && !unplaced) {
                table.findings().note("the mine is blank, so a new shaft is a facility of its own", table.line());
            }
            return new PointSources.Point(
                    title,
                    Texts.oneLine(table.text(mine)),
                    position,
                    type(),
                    "",
                    IntStream.of(quotes)
                            .mapToObj(table::text)
                            .filter(RegisteredFacilities::isIdentifier)
                            .toList());
        }
        return null;
    }

    private @Nullable SourceType type() {
        String words = Names.key(table.text(type));
        if (DRAINAGE.matcher(words).find()) {
            return SourceType.DRAINAGE_STATION;
        } else if (SHAFT.matcher(words).find()) {
            return SourceType.VENTILATION_SHAFT;
        } else if (OTHER.matcher(words).find()) {
            return SourceType.OTHER;
        } else if (!words.isEmpty()) {
            table.findings().note("the type is not understood, so a new source is a ventilation shaft", table.line());
        }
        return null;
    }

    private Angle angle(Optional<FieldColumn> found, ReadOptions options) {
        return found.map(column -> new Angle(
                        column.index(),
                        Objects.requireNonNullElse(column.unit(options, table.findings()), Unit.DEGREE),
                        Hemisphere.of(table, column).orElse(null)))
                .orElse(new Angle(-1, Unit.DEGREE, null));
    }
}
