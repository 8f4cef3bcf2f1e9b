package org.firedamp.launcher.demo;

import java.time.Duration;
import java.util.Locale;
import org.firedamp.launcher.client.Gateway;
import tools.jackson.databind.JsonNode;

/** Upper Silesia in 2018: the inventories as printed, the satellite, and the drone's shafts scaled up. */
final class BasinTable {
    private static final String REGION = "/regions/" + PublishedFigures.REGION;
    private static final double KT_PER_YEAR_PER_KG_PER_HOUR = 8760 / 1e6;
    /** The others that were flown have no in-mine record of those days. */
    private static final int SHAFTS_WITH_RECORDS = 3;

    private static final String UPSCALING = REGION
            + "/upscaling?year=2018&inventory=e-prtr-2018&method=inverse-gaussian&campaign="
            + PublishedFigures.DRONE;

    private BasinTable() {}

    static String of(Gateway gateway, Duration patience) throws InterruptedException {
        StringBuilder table = new StringBuilder();
        JsonNode year = gateway.get(REGION + "/emissions?year=2018");
        for (JsonNode total : year.required("stated")) {
            if (total.hasNonNull("year") && total.hasNonNull("type")) {
                table.append(row(
                        total.required("name").asString(),
                        total.required("ktPerYear").asDouble(),
                        "as printed in " + total.required("citation").asString()));
            }
        }
        for (JsonNode estimate :
                gateway.get("/estimates?campaign=" + PublishedFigures.SATELLITE).required("items")) {
            table.append(row(
                    estimate.required("method").asString(),
                    estimate.required("rateKgPerHour").asDouble() * KT_PER_YEAR_PER_KG_PER_HOUR,
                    "as printed in Tu et al. (2022), Sect. 3.2"));
        }
        JsonNode upscaling = gateway.await(
                UPSCALING,
                patience,
                answer -> answer.at("/samples/0/shaftsInFits").asInt() >= SHAFTS_WITH_RECORDS);
        for (JsonNode total : upscaling.required("totals")) {
            table.append(row(
                    "drone, " + total.required("way").asString(),
                    total.required("ktPerYear").asDouble(),
                    String.format(
                            Locale.ROOT,
                            "scaled up just now, 95 %% interval %.0f to %.0f",
                            total.required("lower95KtPerYear").asDouble(),
                            total.required("upper95KtPerYear").asDouble())));
        }
        return table.toString();
    }

    private static String row(String what, double ktPerYear, String basis) {
        return String.format(Locale.ROOT, "  %-36s  %5.0f  %s%n", what, ktPerYear, basis);
    }
}
