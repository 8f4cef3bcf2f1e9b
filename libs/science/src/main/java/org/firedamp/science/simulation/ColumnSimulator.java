package org.firedamp.science.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.firedamp.science.column.ColumnTrack;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.units.Gas;
import org.firedamp.science.wind.WindSeries;

/**
 * Flies a spectrometer over plumes while lidars watch the wind. Noise and spacing are those of MAMAP in Krautwurst et al.
 * (2021). The same scenario and seed give the same flight.
 */
public final class ColumnSimulator {
    private static final double SPEED_M_PER_S = 55;
    private static final double SAMPLE_S = 2;
    private static final double NOISE_MOLEC_CM2 = 8.3e16;
    private static final double RIPPLE_MOLEC_CM2 = 1.5e16;
    private static final double RIPPLE_M = 1500;
    private static final double MOLEC_CM2_PER_KG_M2 = 6.02214076e23 / Gas.METHANE_KG_PER_MOL / 1e4;

    private static final double PROFILE_S = 1800;
    private static final double WEATHER_M = 20_000;

    private record Place(double downwindM, double leftM) {}

    private record Gate(
            double timeS, Position lidar, double heightM, double speedMPerS, double fromDeg, double layerM) {}

    private ColumnSimulator() {}

    public static SimulatedColumns fly(ColumnScenario scenario, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Place> path = path(scenario.plan(), new RandomField(random));
        return new SimulatedColumns(
                columns(scenario, path, random.split()), lidars(scenario, path.size() * SAMPLE_S, random.split()));
    }

    /** The tracks, each joined to the next by a turn that bulges outwards. */
    private static List<Place> path(ColumnScenario.Plan plan, RandomField straying) {
        double stepM = SPEED_M_PER_S * SAMPLE_S;
        double halfM = plan.lengthM() / 2;
        List<Place> path = new ArrayList<>();
        int side = 1;
        for (int track = 0; track < plan.distancesM().size(); track++) {
            double distanceM = plan.distancesM().get(track);
            for (int step = 0; step * stepM <= plan.lengthM(); step++) {
                path.add(place(plan, distanceM + 40 * straying.at(path.size() / 25.0), side * (step * stepM - halfM)));
            }
            if (track + 1 < plan.distancesM().size()) {
                double shiftM = plan.distancesM().get(track + 1) - distanceM;
                int steps = (int) (Math.max(4000, 1.6 * Math.abs(shiftM)) / stepM);
                for (int step = 1; step < steps; step++) {
                    double angle = Math.PI * step / steps;
                    path.add(place(
                            plan,
                            distanceM
                                    + shiftM * (1 - Math.cos(angle)) / 2
                                    - Math.copySign(400, shiftM) * Math.sin(2 * angle),
                            side * (halfM + 1200 * Math.sin(angle))));
                }
            }
            side = -side;
        }
        return path;
    }

    private static Place place(ColumnScenario.Plan plan, double distanceM, double alongM) {
        double oblique = Math.toRadians(plan.obliqueDeg());
        return new Place(distanceM + alongM * Math.sin(oblique), alongM * Math.cos(oblique));
    }

    private static ColumnTrack columns(ColumnScenario scenario, List<Place> path, SplittableRandom random) {
        PuffTrain.Eddies eddies =
                new PuffTrain.Eddies(new RandomField(random), new RandomField(random), scenario.turbulence());
        double furthestM = path.stream().mapToDouble(Place::downwindM).max().orElseThrow();
        Map<Double, VerticalMixing> mixing = new HashMap<>();
        List<PuffTrain> plumes = new ArrayList<>();
        for (Emitter emitter : scenario.emitters()) {
            plumes.add(new PuffTrain(
                    emitter,
                    scenario.weather(),
                    mixing.computeIfAbsent(
                            emitter.heightM(), heightM -> new VerticalMixing(scenario.weather(), heightM)),
                    eddies,
                    furthestM,
                    path.size() * SAMPLE_S,
                    random.split()));
        }
        RandomField ground = new RandomField(random);
        double offset = 4e16 * random.nextGaussian();
        double gradientPerM = 2e12 * random.nextGaussian();
        int n = path.size();
        ColumnTrack track =
                new ColumnTrack("simulated-columns", new double[n], new double[n], new double[n], new double[n]);
        for (int i = 0; i < n; i++) {
            Place at = path.get(i);
            Position position = scenario.position(at.downwindM(), at.leftM());
            double kgPerM2 = 0;
            for (PuffTrain plume : plumes) {
                kgPerM2 += plume.kgPerM2(i * SAMPLE_S, at.downwindM(), at.leftM());
            }
            track.timeS()[i] = TimeSpan.seconds(scenario.start()) + i * SAMPLE_S;
            track.lat()[i] = position.lat();
            track.lon()[i] = position.lon();
            track.anomalyMolecCm2()[i] = MOLEC_CM2_PER_KG_M2 * kgPerM2
                    + offset
                    + gradientPerM * at.leftM()
                    + RIPPLE_MOLEC_CM2 * ground.at(at.downwindM() / RIPPLE_M, at.leftM() / RIPPLE_M, 0)
                    + NOISE_MOLEC_CM2 * random.nextGaussian();
        }
        return track;
    }

    /** The scenario's wind is that at the origin. It changes over the region, and each lidar has an error of its own. */
    private static WindSeries lidars(ColumnScenario scenario, double flightS, SplittableRandom random) {
        Weather weather = scenario.weather();
        double strength = Math.min(1, scenario.turbulence());
        RandomField speeds = new RandomField(random);
        RandomField directions = new RandomField(random);
        List<Gate> gates = new ArrayList<>();
        for (int lidar = 0; lidar < scenario.plan().lidars(); lidar++) {
            double bearing = 2
                    * Math.PI
                    * (lidar + random.nextDouble())
                    / scenario.plan().lidars();
            double awayM = random.nextDouble(10_000, 30_000);
            Place at = new Place(awayM * Math.cos(bearing), awayM * Math.sin(bearing));
            Position position = scenario.position(at.downwindM(), at.leftM());
            ToDoubleFunction<RandomField> departure = field -> strength
                    * (field.at(at.downwindM() / WEATHER_M, at.leftM() / WEATHER_M, 0)
                            - field.at(0)
                            + 0.6 * random.nextGaussian());
            double factor = Math.exp(0.07 * departure.applyAsDouble(speeds));
            double turnDeg = 5 * departure.applyAsDouble(directions);
            for (int profile = -2; (profile - 1) * PROFILE_S < flightS; profile++) {
                double layerM = weather.boundaryLayerM() * (1 + 0.05 * random.nextGaussian());
                for (int heightM = 100; heightM <= 2000; heightM += 50) {
                    double free = weather.freeAirShare(heightM);
                    gates.add(new Gate(
                            TimeSpan.seconds(scenario.start()) + profile * PROFILE_S,
                            position,
                            heightM,
                            Math.abs(
                                    factor * (1 + 0.7 * free) * weather.speedAt(heightM) + 0.2 * random.nextGaussian()),
                            (weather.windFromDeg()
                                            - Math.toDegrees(weather.driftAt(heightM))
                                            + turnDeg
                                            + 50 * free
                                            + 4 * random.nextGaussian()
                                            + 360)
                                    % 360,
                            layerM));
                }
            }
        }
        return new WindSeries(
                "simulated-lidars",
                gates.stream().mapToDouble(Gate::timeS).toArray(),
                gates.stream().mapToDouble(gate -> gate.lidar().lat()).toArray(),
                gates.stream().mapToDouble(gate -> gate.lidar().lon()).toArray(),
                gates.stream().mapToDouble(Gate::heightM).toArray(),
                gates.stream().mapToDouble(Gate::speedMPerS).toArray(),
                gates.stream().mapToDouble(Gate::fromDeg).toArray(),
                gates.stream().mapToDouble(Gate::layerM).toArray());
    }
}
