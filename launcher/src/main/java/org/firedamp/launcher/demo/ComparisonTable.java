package org.firedamp.launcher.demo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.firedamp.launcher.client.Gateway;
import tools.jackson.databind.JsonNode;

/** The pairs of a comparison that have both sides, as a table for a terminal. */
final class ComparisonTable {
    private static final String ROW = "  %-24s  %7s  %13s  %13s  %s%n";

    private record Row(String source, int flights, String topDown, String bottomUp, String verdict) {}

    private ComparisonTable() {}

    static String of(JsonNode comparison, Gateway gateway) throws InterruptedException {
        List<Row> rows = new ArrayList<>();
        for (JsonNode pair : comparison.required("pairs")) {
            if (!pair.required("bottomUp").hasNonNull("rateKgPerHour")) {
                continue;
            }
            rows.add(new Row(
                    gateway.get("/sources/" + pair.requiredAt("/sources/0").asString())
                            .required("name")
                            .asString(),
                    pair.required("flights").asInt(),
                    rate(pair.required("topDown")),
                    rate(pair.required("bottomUp")),
                    pair.required("verdict").asString()));
        }
        return String.format(ROW, "source", "flights", "top-down", "bottom-up", "verdict")
                + rows.stream()
                        .sorted(Comparator.comparing(Row::source))
                        .map(row -> String.format(
                                ROW, row.source(), row.flights(), row.topDown(), row.bottomUp(), row.verdict()))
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
