package org.firedamp.launcher.demo;

import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;
import org.firedamp.launcher.client.Gateway;
import tools.jackson.databind.JsonNode;

/** Loads the examples and prints what the platform makes of them. Run again, it adds nothing. */
public final class Demo {
    private static final Duration DELIVERY_LIMIT = Duration.ofMinutes(1);

    private Demo() {}

    public static void run(Gateway gateway, PrintStream out) throws InterruptedException {
        int flights = PublishedCampaign.load(gateway);
        JsonNode published = comparison(gateway, PublishedCampaign.CAMPAIGN, flights);
        out.println();
        out.println(
                "Upper Silesia, 2022: helicopter flights against in-mine sensors (kg CH4/h, +/- their stated error)");
        out.println("Published figures: " + PublishedCampaign.CITATION);
        out.println();
        out.print(ComparisonTable.of(published, gateway));
        JsonNode summary = published.required("summary");
        out.printf(
                Locale.ROOT,
                "%n%d flights: mean error %.0f +/- %.0f kg/h, paired t-test p = %.2f, r2 = %.2f%n",
                summary.required("n").asInt(),
                summary.required("meanErrorKgPerHour").asDouble(),
                summary.required("standardErrorKgPerHour").asDouble(),
                summary.required("pValue").asDouble(),
                summary.required("r2").asDouble());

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

    private static JsonNode comparison(Gateway gateway, String campaign, int pairs) throws InterruptedException {
        return gateway.await(
                "/comparisons?against=shaft-sensors&campaign=" + campaign,
                DELIVERY_LIMIT,
                answer -> answer.at("/summary/n").asInt() >= pairs);
    }
}
