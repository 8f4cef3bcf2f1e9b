package org.firedamp.science.validation;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.gaussian.GaussianSettings;
import org.firedamp.science.gaussian.InverseGaussian;
import org.firedamp.science.kriging.KrigingMassBalance;
import org.firedamp.science.kriging.KrigingSettings;
import org.firedamp.science.plane.FlightPlane;
import org.firedamp.science.plane.PlaneSettings;
import org.firedamp.science.simulation.DroneSimulator;
import org.firedamp.science.simulation.Emitter;
import org.firedamp.science.simulation.Scenario;
import org.firedamp.science.simulation.SimulatedDroneFlight;

/** Kriging and the inverse Gaussian on the same simulated drone flights, from take-off to landing. */
public final class DroneValidation {
    /** The seeds below were used for tuning. */
    private static final long FIRST_SEED = 20_000;

    /** Nine starts in ten find the same plume, so all but the headline study save time. */
    private static final GaussianSettings QUICK = new GaussianSettings(50);

    private DroneValidation() {}

    public static List<Study> studies() {
        return Stream.concat(
                        Stream.of(DroneFamily.values()).map(DroneValidation::kriging),
                        Stream.of(DroneFamily.values())
                                .map(family -> gaussian(
                                        family, family == DroneFamily.TURBULENT ? GaussianSettings.DEFAULTS : QUICK)))
                .toList();
    }

    static Study kriging(DroneFamily family) {
        return study(
                "kriging-mass-balance",
                family,
                plane -> KrigingMassBalance.estimate(plane, KrigingSettings.DEFAULTS, Progress.NONE)
                        .estimate());
    }

    static Study gaussian(DroneFamily family, GaussianSettings settings) {
        return study(
                "inverse-gaussian",
                family,
                plane ->
                        InverseGaussian.estimate(plane, settings, Progress.NONE).estimate());
    }

    private static Study study(String id, DroneFamily family, Function<FlightPlane, RateEstimate> method) {
        return new Study(id, family.label, family == DroneFamily.TURBULENT, FIRST_SEED, seed -> {
            DroneFamily.Scene scene = family.scene(seed);
            RateEstimate estimate = method.apply(plane(scene, seed));
            return new Score.Trial(
                    scene.drone().scenario().emitters().get(0).rateKgPerHour(),
                    estimate.rateKgPerHour(),
                    estimate.lower95KgPerHour(),
                    estimate.upper95KgPerHour());
        });
    }

    /** The first emitter is the target, and the others are registered. */
    static FlightPlane plane(DroneFamily.Scene scene, long seed) {
        Scenario scenario = scene.drone().scenario();
        List<Emitter> emitters = scenario.emitters();
        List<Source> sources = IntStream.range(0, emitters.size())
                .mapToObj(i -> new Source(
                        "simulated-" + i,
                        scenario.position(
                                emitters.get(i).downwindM(), emitters.get(i).leftM())))
                .toList();
        SimulatedDroneFlight flight = DroneSimulator.fly(scene.drone(), seed);
        return FlightPlane.of(
                sources.subList(0, 1),
                sources.subList(1, sources.size()),
                List.of(flight.drone()),
                flight.winds(),
                PlaneSettings.of(scene.drone().movingAverageS(), scene.roughnessLengthM()),
                Progress.NONE);
    }
}
