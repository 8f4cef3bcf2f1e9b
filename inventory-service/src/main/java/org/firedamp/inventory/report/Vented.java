package org.firedamp.inventory.report;

import java.util.List;
import java.util.Optional;
import org.firedamp.inventory.comparison.Sentences;
import org.firedamp.inventory.facility.SourceType;
import org.firedamp.inventory.register.AnnualFigure;

/**
 * What one or more mines' shafts vented in a year and how much coal they gave, in kt.
 *
 * @param leastKt with {@code mostKt}, the range that the evidence allows
 */
record Vented(double kt, double leastKt, double mostKt, double coalKt, String basis) {
    private static final double Z_95 = 1.96;

    /** From the shafts' records where they are whole, or else the report. Nothing without either, or while the year runs. */
    static Optional<Vented> of(MineYear mine, double coalKt) {
        Optional<SensorTotal> sensors = mine.running() ? Optional.empty() : mine.shaftSensors();
        double leastKt = sensors.map(total -> Math.max(0, total.kt() - Z_95 * total.sigmaKt()))
                .orElse(0.0);
        if (sensors.isPresent() && sensors.get().complete()) {
            SensorTotal total = sensors.get();
            return Optional.of(new Vented(
                    total.kt(), leastKt, total.kt() + Z_95 * total.sigmaKt(), coalKt, "From the shafts' records."));
        }
        return mine.reported()
                .filter(figure -> isOfAllShafts(figure, mine))
                .filter(figure ->
                        figure.ktPerYear() >= sensors.map(SensorTotal::kt).orElse(0.0))
                .map(figure -> new Vented(
                        figure.ktPerYear(),
                        leastKt,
                        figure.ktPerYear(),
                        coalKt,
                        "From the " + Sentences.figureOf(figure.type())
                                + ", which includes any drainage stations and so is an upper bound for the shafts."))
                .or(() -> sensors.map(total -> new Vented(
                        total.kt(),
                        leastKt,
                        Double.POSITIVE_INFINITY,
                        coalKt,
                        "From records that lack a shaft or much of the year, so it is a lower bound.")));
    }

    private static boolean isOfAllShafts(AnnualFigure figure, MineYear mine) {
        List<String> own =
                figure.sources().stream().map(AnnualFigure.OfSource::source).toList();
        return figure.partsMissing().isEmpty()
                && (own.isEmpty()
                        || (mine.unregisteredShafts() == 0
                                && mine.sourcesOfType(SourceType.VENTILATION_SHAFT).stream()
                                        .allMatch(shaft -> own.contains(shaft.id()))));
    }

    Vented plus(Vented other) {
        return new Vented(
                kt + other.kt,
                leastKt + other.leastKt,
                mostKt + other.mostKt,
                coalKt + other.coalKt,
                "From each mine's records, or else its report.");
    }

    double tonnesPerKtCoal(double methaneKt) {
        return 1000 * methaneKt / coalKt;
    }
}
