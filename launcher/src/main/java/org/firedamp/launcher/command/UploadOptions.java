package org.firedamp.launcher.command;

import java.util.LinkedHashMap;
import java.util.Map;
import org.firedamp.launcher.client.Query;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a file is labelled and read. The gateway alone judges the values, and which of them a kind of file takes. */
final class UploadOptions {
    @Option(names = "--name", paramLabel = "TEXT", description = "A label for a dataset or an inventory.")
    @Nullable
    String name;

    @Option(names = "--campaign", paramLabel = "NAME", description = "The campaign. Estimates need one.")
    @Nullable
    String campaign;

    @Option(names = "--source", paramLabel = "ID", description = "The shaft, for a file without that column.")
    @Nullable
    String source;

    @Option(
            names = "--timezone",
            paramLabel = "ZONE",
            description = "For times without a zone: UTC, Europe/Warsaw, +01:00.")
    @Nullable
    String timezone;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "For dates such as 01/02/2022.")
    @Nullable
    String dateOrder;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "For numbers such as 1,234.")
    @Nullable
    String decimalMark;

    @Option(names = "--encoding", paramLabel = "NAME", description = "For text in neither Unicode nor Windows-1250.")
    @Nullable
    String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    @Nullable
    String sheet;

    @Option(
            names = "--column",
            paramLabel = "CANONICAL=HEADER",
            description = "Where a column is: its header, its position as #3, or none. Repeat it for more.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(names = "--unit", paramLabel = "CANONICAL=UNIT", description = "A column's unit in the file.")
    Map<String, String> units = new LinkedHashMap<>();

    @Option(names = "--lat", paramLabel = "DEG", description = "The latitude of a mast or a station.")
    @Nullable
    String lat;

    @Option(names = "--lon", paramLabel = "DEG", description = "Its longitude.")
    @Nullable
    String lon;

    @Option(names = "--height-m", paramLabel = "M", description = "A mast's or an inlet's height above the ground.")
    @Nullable
    String heightM;

    @Option(names = "--bbox", paramLabel = "W,S,E,N", description = "Keep only what lies in this box.")
    @Nullable
    String bbox;

    @Option(names = "--min-cnr-db", paramLabel = "DB", description = "Leave out lidar gates with a weaker signal.")
    @Nullable
    String minCnrDb;

    @Option(names = "--qa-above", paramLabel = "0..1", description = "Keep TROPOMI soundings of a higher quality.")
    @Nullable
    String qaAbove;

    @Option(names = "--year", paramLabel = "YEAR", description = "An inventory's year, where the file has none.")
    @Nullable
    String year;

    @Option(names = "--simulated", description = "Mark an inventory as made up.")
    boolean simulated;

    @Option(names = "--method", paramLabel = "TEXT", description = "How the estimates were made.")
    @Nullable
    String method;

    @Option(names = "--citation", paramLabel = "TEXT", description = "Where the estimates were published.")
    @Nullable
    String citation;

    @Option(names = "--option", paramLabel = "NAME=VALUE", description = "Any other option, by its name in the API.")
    Map<String, String> others = new LinkedHashMap<>();

    Query addTo(Query query) {
        query.with("name", name)
                .with("campaign", campaign)
                .with("source", source)
                .with("timezone", timezone)
                .with("dateOrder", dateOrder)
                .with("decimalMark", decimalMark)
                .with("encoding", encoding)
                .with("sheet", sheet)
                .with("lat", lat)
                .with("lon", lon)
                .with("heightM", heightM)
                .with("bbox", bbox)
                .with("minCnrDb", minCnrDb)
                .with("qaAbove", qaAbove)
                .with("year", year)
                .with("simulated", simulated ? "true" : null)
                .with("method", method)
                .with("citation", citation);
        columns.forEach((column, header) -> query.with("column." + column, header));
        units.forEach((column, unit) -> query.with("unit." + column, unit));
        others.forEach(query::with);
        return query;
    }
}
