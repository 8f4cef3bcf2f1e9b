package org.firedamp.launcher.demo;

import java.util.Locale;
import org.firedamp.launcher.client.Gateway;
import tools.jackson.databind.JsonNode;

/** The ranking of the simulated basin, beside what each mine truly emits. */
final class RankingTable {
    private static final String ROW = "  %-24s  %6s  %8s  %7s  %s%n";

    private RankingTable() {}

    static String of(Gateway gateway) throws InterruptedException {
        StringBuilder table = new StringBuilder(String.format(ROW, "mine", "true", "reported", "flights", "verdict"));
        for (JsonNode ranked : gateway.get(
                        "/regions/" + SimulatedBasin.REGION + "/ranking?year=" + SimulatedOutlet.YEAR)
                .required("items")) {
            SimulatedBasin.MINES.stream()
                    .filter(mine -> mine.id().equals(ranked.required("facility").asString()))
                    .forEach(mine -> table.append(String.format(
                            ROW,
                            mine.name(),
                            kt(mine.trueKt()),
                            kt(ranked.required("ktPerYear").asDouble()),
                            ranked.required("flights").asInt(),
                            ranked.required("verdict").asString())));
        }
        return table.toString();
    }

    private static String kt(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }
}
