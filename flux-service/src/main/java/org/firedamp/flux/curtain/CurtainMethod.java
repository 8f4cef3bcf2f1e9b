package org.firedamp.flux.curtain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.firedamp.flux.flight.Flight;
import org.firedamp.flux.flight.FlightSettings;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.MethodData;
import org.firedamp.flux.method.Parameters;
import org.firedamp.science.curtain.CurtainDiagnostics;
import org.firedamp.science.curtain.CurtainMassBalance;
import org.firedamp.science.curtain.CurtainResult;
import org.firedamp.science.curtain.CurtainSettings;
import org.firedamp.science.estimate.Progress;
import org.springframework.stereotype.Component;

@Component
class CurtainMethod implements EstimationMethod {

    @Override
    public String id() {
        return "curtain-mass-balance";
    }

    @Override
    public String description() {
        return "The flux through stacks of level legs flown across the wind (Förster et al. 2025). One estimate per source.";
    }

    @Override
    public List<Input> inputs() {
        return Flight.INPUTS;
    }

    @Override
    public List<Record> defaults() {
        return List.of(CurtainSettings.builder().build(), FlightSettings.DEFAULTS);
    }

    @Override
    public Outcome run(MethodData data, Parameters parameters, Progress progress) {
        CurtainSettings settings = parameters.get(CurtainSettings.class);
        Flight flight = Flight.assemble(data, parameters.get(FlightSettings.class), settings.start(), settings.end());
        CurtainResult result = CurtainMassBalance.estimate(
                data.sources(), data.neighbours(), flight.tracks(), flight.winds(), settings, progress);
        return flight.outcome(result.estimates(), found(result.diagnostics()), result.diagnostics());
    }

    private static List<String> found(CurtainDiagnostics diagnostics) {
        List<String> found = new ArrayList<>();
        diagnostics
                .curtains()
                .forEach(curtain -> found.add(String.format(
                        Locale.ROOT,
                        "A curtain of %d legs %.0f m downwind, in a wind of %.1f m/s from %.0f° (%s).",
                        curtain.legs().size(),
                        curtain.distanceM(),
                        curtain.windSpeedMPerS(),
                        curtain.windFromDeg(),
                        curtain.windOrigin())));
        CurtainDiagnostics.BoundaryLayer layer = diagnostics.boundaryLayer();
        found.add(
                layer == null
                        ? "No boundary layer."
                        : String.format(
                                Locale.ROOT, "A boundary layer of %.0f m (%s).", layer.heightM(), layer.origin()));
        if (!diagnostics.rejected().isEmpty()) {
            found.add("Legs and tracks left out: " + diagnostics.rejected().size() + ".");
        }
        return found;
    }
}
