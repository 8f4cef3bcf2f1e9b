package org.firedamp.flux.crossing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.firedamp.flux.flight.Flight;
import org.firedamp.flux.flight.FlightSettings;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.MethodData;
import org.firedamp.flux.method.Parameters;
import org.firedamp.science.crossing.CrossingDiagnostics;
import org.firedamp.science.crossing.CrossingResult;
import org.firedamp.science.crossing.PlumeSettings;
import org.firedamp.science.curtain.CrossingSurvey;
import org.firedamp.science.curtain.CurtainSettings;
import org.firedamp.science.estimate.Progress;

/** What the methods on crossings share: their inputs, and the survey that they start from. */
abstract class CrossingMethod implements EstimationMethod {

    abstract Record ownDefaults();

    abstract CrossingResult estimate(CrossingSurvey survey, Parameters parameters, Progress progress);

    @Override
    public List<Input> inputs() {
        return Flight.INPUTS;
    }

    @Override
    public List<Record> defaults() {
        return List.of(
                CurtainSettings.builder().build(), PlumeSettings.UNKNOWN, ownDefaults(), FlightSettings.DEFAULTS);
    }

    @Override
    public Outcome run(MethodData data, Parameters parameters, Progress progress) {
        CurtainSettings settings = parameters.get(CurtainSettings.class);
        Flight flight = Flight.assemble(data, parameters.get(FlightSettings.class), settings.start(), settings.end());
        CrossingResult result = estimate(
                CrossingSurvey.of(
                        data.sources(), data.neighbours(), flight.tracks(), flight.winds(), settings, progress),
                parameters,
                progress);
        return flight.outcome(List.of(result.estimate()), found(result.diagnostics()), result.diagnostics());
    }

    private static List<String> found(CrossingDiagnostics diagnostics) {
        List<String> found = new ArrayList<>();
        for (CrossingDiagnostics.UsedPlane plane : diagnostics.planes()) {
            double[] heightM = plane.crossings().stream()
                    .mapToDouble(CrossingDiagnostics.UsedCrossing::heightM)
                    .sorted()
                    .toArray();
            found.add(String.format(
                    Locale.ROOT,
                    "%s about %.0f m downwind, %d with a plume, in a wind of %.1f m/s from %.0f° (%s).",
                    heightM.length == 1
                            ? String.format(Locale.ROOT, "One crossing %.0f m up and", heightM[0])
                            : String.format(
                                    Locale.ROOT,
                                    "%d crossings %.0f to %.0f m up and",
                                    heightM.length,
                                    heightM[0],
                                    heightM[heightM.length - 1]),
                    plane.distanceM(),
                    plane.crossings().stream()
                            .filter(CrossingDiagnostics.UsedCrossing::plumeSeen)
                            .count(),
                    plane.windSpeedMPerS(),
                    plane.windFromDeg(),
                    plane.windOrigin()));
        }
        if (!diagnostics.rejected().isEmpty()) {
            found.add("Passes and tracks left out: " + diagnostics.rejected().size() + ".");
        }
        return found;
    }
}
