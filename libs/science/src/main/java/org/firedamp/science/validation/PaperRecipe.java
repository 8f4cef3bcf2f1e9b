package org.firedamp.science.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.SimulatedFlight;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.units.Gas;

/**
 * Förster et al. (2025) to the letter, on legs picked without error and under the true boundary layer: the yardstick for
 * the unattended method, with which it shares no code. It knows one source and no car.
 */
final class PaperRecipe {
    private static final double EDGE_S = 10;

    private record Pass(double heightM, double kgPerHourPerM) {}

    private PaperRecipe() {}

    static double kgPerHour(Scenario scenario, SimulatedFlight flight) {
        return flight.curtains().stream()
                .mapToDouble(legs -> curtain(
                        legs.stream()
                                .map(leg -> pass(scenario, flight.aircraft(), leg))
                                .sorted(Comparator.comparingDouble(Pass::heightM))
                                .toList(),
                        scenario.weather().boundaryLayerM()))
                .average()
                .orElseThrow();
    }

    private static double curtain(List<Pass> passes, double boundaryLayerM) {
        double kgPerHour = 0;
        double bottomM = 0;
        for (int i = 0; i < passes.size(); i++) {
            double topM = i + 1 < passes.size()
                    ? (passes.get(i).heightM() + passes.get(i + 1).heightM()) / 2
                    : boundaryLayerM;
            kgPerHour += passes.get(i).kgPerHourPerM() * (topM - bottomM);
            bottomM = topM;
        }
        return kgPerHour;
    }

    private static Pass pass(Scenario scenario, InSituTrack track, TimeSpan leg) {
        double rateHz = scenario.instruments().rateHz();
        int first = (int) Math.ceil((TimeSpan.seconds(leg.start()) - track.timeS()[0]) * rateHz);
        int n = (int) ((TimeSpan.seconds(leg.end()) - track.timeS()[first]) * rateHz);
        int late = (int) Math.round(scenario.instruments().inletDelayS() * rateHz);
        double[] ppm = Arrays.copyOfRange(track.ch4Ppm(), first + late, first + late + n);
        int edge = (int) (EDGE_S * rateHz);
        double startPpm = StatUtils.mean(ppm, 0, edge);
        double endPpm = StatUtils.mean(ppm, n - edge, edge);
        double sigmaPpm =
                (Math.sqrt(StatUtils.variance(ppm, 0, edge)) + Math.sqrt(StatUtils.variance(ppm, n - edge, edge))) / 2;
        double squareFromDeg =
                scenario.weather().windFromDeg() + scenario.plan().obliqueDeg();
        double kgPerSPerM = 0;
        for (int i = 0; i < n; i++) {
            double excessPpm = ppm[i] - startPpm - (endPpm - startPpm) * (i - (edge - 1) / 2.0) / (n - edge);
            if (excessPpm > 3 * sigmaPpm) {
                int row = first + i;
                double through = track.windSpeedMPerS()[row]
                        * Math.cos(Math.toRadians(track.windFromDeg()[row] - squareFromDeg));
                kgPerSPerM += 1e-6
                        * excessPpm
                        * Gas.methaneDensityKgPerM3(100 * track.pressureHpa()[row], track.temperatureK()[row])
                        * through
                        * scenario.plan().speedMPerS()
                        / rateHz;
            }
        }
        return new Pass(StatUtils.mean(track.heightM(), first, n), 3600 * kgPerSPerM);
    }
}
