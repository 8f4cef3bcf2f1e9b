package org.firedamp.launcher.demo;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import org.firedamp.launcher.client.Gateway;
import tools.jackson.databind.JsonNode;

/** Loads the examples and prints what the platform makes of them. Run again, it adds nothing. */
public final class Demo {
    private static final Duration DELIVERY_LIMIT = Duration.ofMinutes(1);
    private static final String COMPARISON = "/comparisons?against=shaft-sensors&campaign=";

    private Demo() {}

    public static void run(Gateway gateway, PrintStream out) throws InterruptedException {
        new PublishedFigures(gateway).load();
        SimulatedBasin basin = new SimulatedBasin(gateway);
        basin.load();

        printHelicopter(gateway, out);
        out.println();
        out.println("Upper Silesia: the basin's total in 2018 (kt CH4); docs/demo.md cites each published figure.");
        out.println();
        out.print(BasinTable.of(gateway, DELIVERY_LIMIT));

        basin.awaitRecords(DELIVERY_LIMIT);
        out.println();
        out.println("Simulated basin, " + SimulatedOutlet.YEAR + ": mines by the evidence of under-reporting (kt CH4)");
        out.println();
        out.print(RankingTable.of(gateway));

        int shafts = SimulatedMine.load(gateway);
        out.println();
        out.println(
                "Simulated mine: one raw flight, run through curtain-mass-balance just now (kg CH4/h, +/- 1 sigma)");
        out.println(SimulatedMine.truth());
        out.println();
        out.print(ComparisonTable.of(comparison(gateway, SimulatedMine.CAMPAIGN, shafts), gateway));
        out.println();

        out.println("Other methods, each run on simulated data just now (kg CH4/h, +/- 1 sigma)");
        out.println();
        new OtherMethods(gateway, out).run();
        out.println();
    }

    private static void printHelicopter(Gateway gateway, PrintStream out) throws InterruptedException {
        JsonNode summary = comparison(gateway, PublishedFigures.HELICOPTER, PublishedFigures.HELICOPTER_FLIGHTS)
                .required("summary");
        out.println();
        out.println(
                "Upper Silesia, 2022: helicopter against in-mine sensors, from Förster et al. (2025), Table 3 (kg CH4/h)");
        out.println();
        out.print(ComparisonTable.of(gateway.get(COMPARISON + PublishedFigures.HELICOPTER + "&per=shaft"), gateway));
        out.printf(
                Locale.ROOT,
                "%n%d flights: mean error %.0f +/- %.0f kg/h, paired t-test p = %.2f, r2 = %.2f%n",
                summary.required("n").asInt(),
                summary.required("meanErrorKgPerHour").asDouble(),
                summary.required("standardErrorKgPerHour").asDouble(),
                summary.required("pValue").asDouble(),
                summary.required("r2").asDouble());
    }

    private static JsonNode comparison(Gateway gateway, String campaign, int pairs) throws InterruptedException {
        return gateway.await(
                COMPARISON + campaign,
                DELIVERY_LIMIT,
                answer -> answer.at("/summary/n").asInt() >= pairs);
    }
}
