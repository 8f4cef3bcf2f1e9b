package org.firedamp.flux.flight;

import java.util.List;
import java.util.stream.IntStream;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.MethodData;
import org.firedamp.flux.method.Parameters;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.plane.FlightPlane;
import org.firedamp.science.plane.PlaneDiagnostics;
import org.firedamp.science.plane.PlaneSettings;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.TimeSpan;

/** A method that takes a drone's flight once it is projected on its plane. */
public abstract class PlaneMethod implements EstimationMethod {

    /** What the method made of the plane. */
    public record Finding(RateEstimate total, PlaneDiagnostics plane, Record diagnostics) {}

    private final Record ownDefaults;

    protected PlaneMethod(Record ownDefaults) {
        this.ownDefaults = ownDefaults;
    }

    protected abstract Finding estimate(FlightPlane plane, Parameters parameters, Progress progress);

    @Override
    public List<Input> inputs() {
        return Flight.INPUTS;
    }

    @Override
    public List<Record> defaults() {
        return List.of(PlaneSettings.DEFAULTS, ownDefaults, FlightSettings.DEFAULTS);
    }

    @Override
    public Outcome run(MethodData data, Parameters parameters, Progress progress) {
        PlaneSettings settings = parameters.get(PlaneSettings.class);
        Flight flight = Flight.assemble(data, parameters.get(FlightSettings.class), settings.start(), settings.end());
        FlightPlane plane =
                FlightPlane.of(data.sources(), data.neighbours(), flight.tracks(), flight.winds(), settings, progress);
        Finding finding = estimate(plane, parameters, progress);
        flight.tracks().forEach(track -> requireUnclipped(track, finding.total()));
        return flight.outcome(List.of(finding.total()), finding.plane().sentences(), finding.diagnostics());
    }

    /** In the plane alone: an analyser may well be over its range while the drone takes off beside the shaft. */
    private static void requireUnclipped(InSituTrack track, RateEstimate estimate) {
        Faults.requireUnclipped(
                "The methane in " + track.id(),
                IntStream.range(0, track.timeS().length)
                        .filter(row -> track.timeS()[row] >= TimeSpan.seconds(estimate.start())
                                && track.timeS()[row] <= TimeSpan.seconds(estimate.end()))
                        .mapToDouble(row -> track.ch4Ppm()[row])
                        .toArray());
    }
}
