package org.firedamp.science.satellite;

import java.util.List;
import java.util.stream.Stream;
import org.firedamp.science.satellite.AnomalyDiagnostics.Sensitivity;

/** The runs with one choice changed, and the standard deviations that they stand for. */
record Sensitivities(
        double rateKgPerHour,
        Sensitivity surfaceWind,
        Sensitivity lowWind,
        Sensitivity highWind,
        List<Sensitivity> sectors,
        List<Sensitivity> cones,
        Sensitivity evenerPrior) {

    /**
     * The root mean square error if the truth lies anywhere between the low wind's rate and the high one's. The paper's
     * surface wind is only reported: it does not carry a plume that has filled the mixed layer.
     */
    double windHeightKgPerHour() {
        double low = lowWind.rateKgPerHour() - rateKgPerHour;
        double high = highWind.rateKgPerHour() - rateKgPerHour;
        return Math.sqrt((low * low + high * high + low * high) / 3);
    }

    double sectorsKgPerHour() {
        return rootMeanSquare(sectors);
    }

    double coneKgPerHour() {
        return rootMeanSquare(cones);
    }

    double priorKgPerHour() {
        return rootMeanSquare(List.of(evenerPrior));
    }

    List<Sensitivity> all() {
        return Stream.of(List.of(surfaceWind, lowWind, highWind), sectors, cones, List.of(evenerPrior))
                .flatMap(List::stream)
                .toList();
    }

    private double rootMeanSquare(List<Sensitivity> runs) {
        return Math.sqrt(runs.stream()
                .mapToDouble(run -> Math.pow(run.rateKgPerHour() - rateKgPerHour, 2))
                .average()
                .orElse(0));
    }
}
