package org.firedamp.launcher.demo;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.firedamp.launcher.client.Gateway;
import tools.jackson.databind.JsonNode;

/** A comparison's pairs as a table for a terminal. */
final class ComparisonTable {
    private static final String ROW = "  %-24s  %-16s  %13s  %13s  %s%n";
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);

    private record Row(String source, Instant start, String topDown, String bottomUp, String verdict) {}

    private ComparisonTable() {}

    static String of(JsonNode comparison, Gateway gateway) throws InterruptedException {
        List<Row> rows = new ArrayList<>();
        for (JsonNode pair : comparison.required("pairs")) {
            rows.add(new Row(
                    gateway.get("/sources/" + pair.requiredAt("/sources/0").asString())
                            .required("name")
                            .asString(),
                    Instant.parse(pair.required("start").asString()),
                    rate(pair.required("topDown")),
                    rate(pair.required("bottomUp")),
                    pair.required("verdict").asString()));
        }
        return String.format(ROW, "source", "start (UTC)", "top-down", "bottom-up", "verdict")
                + rows.stream()
                        .sorted(Comparator.comparing(Row::source).thenComparing(Row::start))
                        .map(row -> String.format(
                                ROW,
                                row.source(),
                                MINUTE.format(row.start()),
                                row.topDown(),
                                row.bottomUp(),
                                row.verdict()))
                        .collect(Collectors.joining());
    }

    static String rate(JsonNode side) {
        if (!side.hasNonNull("rateKgPerHour") || !side.hasNonNull("sigmaKgPerHour")) {
            return "-";
        }
        return String.format(
                Locale.ROOT,
                "%.0f +/- %3.0f",
                side.get("rateKgPerHour").asDouble(),
                side.get("sigmaKgPerHour").asDouble());
    }
}
