package org.firedamp.science.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.units.Gas;
import org.firedamp.science.wind.WindSeries;

/** Flies a scenario and logs what its instruments would. The same scenario and seed give the same flight. */
public final class FlightSimulator {
    private static final double BACKGROUND_PPM = 2.0;
    private static final double FREE_AIR_DEFICIT_PPM = 0.07;
    private static final double[] ABSENT = {};

    private final Scenario scenario;
    private final Weather weather;
    private final SplittableRandom random;
    private final List<Plume> plumes = new ArrayList<>();
    private final double gradientPpmPerM;
    private final double driftPpmPerS;

    private FlightSimulator(Scenario scenario, long seed) {
        this.scenario = scenario;
        weather = scenario.weather();
        random = new SplittableRandom(seed);
        RandomField meander = new RandomField(random);
        for (Emitter emitter : scenario.emitters()) {
            plumes.add(new Plume(emitter, weather, scenario.turbulence(), meander, random.split()));
        }
        gradientPpmPerM = 3e-6 * random.nextGaussian();
        driftPpmPerS = 3e-6 * random.nextGaussian();
    }

    public static SimulatedFlight fly(Scenario scenario, long seed) {
        return fly(scenario, Route.flown(scenario.plan(), scenario.weather().boundaryLayerM()), seed);
    }

    /** Flies the passes in place of the plan's curtains. A car still drives under the first of those. */
    public static SimulatedFlight cross(Scenario scenario, List<Pass> passes, long seed) {
        return fly(scenario, Route.crossing(scenario.plan(), passes), seed);
    }

    /** An hour of minute means from a mast at the origin, whose anemometer and vane are off by 5 % and 3°. */
    public static WindSeries mast(Scenario scenario, double heightM, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Weather weather = scenario.weather();
        double speed = weather.speedAt(heightM) * (1 + 0.05 * random.nextGaussian());
        double fromDeg = weather.windFromDeg() - Math.toDegrees(weather.driftAt(heightM)) + 3 * random.nextGaussian();
        double gust = 0.6 * scenario.turbulence().gustiness();
        double[] timeS = IntStream.range(0, 60)
                .mapToDouble(minute -> TimeSpan.seconds(scenario.start()) + 60 * minute)
                .toArray();
        return new WindSeries(
                "simulated-mast",
                timeS,
                ABSENT,
                ABSENT,
                Arrays.stream(timeS).map(time -> heightM).toArray(),
                Arrays.stream(timeS)
                        .map(time -> speed * (1 + gust * random.nextGaussian()))
                        .toArray(),
                Arrays.stream(timeS)
                        .map(time -> (fromDeg + Math.toDegrees(gust * random.nextGaussian()) + 360) % 360)
                        .toArray(),
                ABSENT);
    }

    private static SimulatedFlight fly(Scenario scenario, Route route, long seed) {
        FlightSimulator simulator = new FlightSimulator(scenario, seed);
        double startS = TimeSpan.seconds(scenario.start());
        List<List<TimeSpan>> curtains = route.curtains().stream()
                .map(legs -> legs.stream()
                        .map(leg -> new TimeSpan(
                                TimeSpan.instant(startS + leg.startS()), TimeSpan.instant(startS + leg.endS())))
                        .toList())
                .toList();
        InSituTrack aircraft = simulator.aircraft(route);
        InSituTrack car = scenario.plan().car()
                ? simulator.car(route.curtains().get(0).get(0).startS())
                : null;
        return new SimulatedFlight(aircraft, car, curtains);
    }

    private InSituTrack aircraft(Route route) {
        Instruments instruments = scenario.instruments();
        List<Route.Waypoint> path = wandering(route.sampled(1 / instruments.rateHz(), instruments.inletDelayS() + 1));
        int n = path.size();
        double[] heightM = new double[n];
        double[] speed = new double[n];
        double[] fromDeg = new double[n];
        double[] temperatureK = new double[n];
        double[] pressureHpa = new double[n];
        double[] gust = redNoise(n, 12);
        double[] sideGust = redNoise(n, 12);
        double biasMPerS = instruments.windBiasMPerS() * random.nextGaussian();
        double gustiness = scenario.turbulence().gustiness();
        for (int i = 0; i < n; i++) {
            heightM[i] = path.get(i).heightM();
            double mean = weather.speedAt(heightM[i]);
            double along = mean * (1 + gustiness * gust[i]) + biasMPerS;
            double left = mean * (weather.driftAt(heightM[i]) + gustiness * sideGust[i]);
            speed[i] = Math.sqrt(along * along + left * left);
            fromDeg[i] = (weather.windFromDeg() - Math.toDegrees(Math.atan2(left, along)) + 360) % 360;
            temperatureK[i] = weather.temperatureK(heightM[i]) + 0.05 * random.nextGaussian();
            pressureHpa[i] = weather.pressurePa(heightM[i]) / 100;
        }
        double[][] fixes = fixes(path, 0);
        return new InSituTrack(
                "simulated-aircraft",
                fixes[0],
                fixes[1],
                fixes[2],
                heightM,
                logged(path, 0),
                speed,
                fromDeg,
                temperatureK,
                pressureHpa,
                ABSENT,
                ABSENT);
    }

    private InSituTrack car(double departureS) {
        List<Route.Waypoint> path =
                Route.driven(scenario.plan()).sampled(1 / scenario.instruments().rateHz(), 0);
        double[][] fixes = fixes(path, departureS);
        return new InSituTrack(
                "simulated-car",
                fixes[0],
                fixes[1],
                fixes[2],
                ABSENT,
                logged(path, departureS),
                ABSENT,
                ABSENT,
                ABSENT,
                ABSENT,
                ABSENT,
                ABSENT);
    }

    /** No pilot holds a line: the path strays by an amount that grows with the speed. */
    private List<Route.Waypoint> wandering(List<Route.Waypoint> path) {
        double[] up = redNoise(path.size(), 15);
        RandomField sideways = new RandomField(random);
        double strayM = 0.06 * scenario.plan().speedMPerS();
        List<Route.Waypoint> flown = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            Route.Waypoint at = path.get(i);
            flown.add(new Route.Waypoint(
                    at.timeS(),
                    at.downwindM() + 5 * strayM * sideways.at(at.timeS() / 25),
                    at.leftM(),
                    Math.max(1, at.heightM() + strayM * up[i])));
        }
        return flown;
    }

    /** Times, latitudes and longitudes. */
    private double[][] fixes(List<Route.Waypoint> path, double departureS) {
        double[][] fixes = new double[3][path.size()];
        for (int i = 0; i < path.size(); i++) {
            Position position =
                    scenario.position(path.get(i).downwindM(), path.get(i).leftM());
            fixes[0][i] = TimeSpan.seconds(scenario.start())
                    + departureS
                    + path.get(i).timeS();
            fixes[1][i] = position.lat();
            fixes[2][i] = position.lon();
        }
        return fixes;
    }

    /** Methane along the path as the analyser logs it: late, smoothed by its cell, and noisy. */
    private double[] logged(List<Route.Waypoint> path, double departureS) {
        Instruments instruments = scenario.instruments();
        double kept = Math.exp(-1 / (instruments.rateHz() * instruments.responseS()));
        double[] ripple = redNoise(path.size(), 10);
        double[] cell = new double[path.size()];
        for (int i = 0; i < cell.length; i++) {
            double ppm = ch4Ppm(departureS, path.get(i)) + 0.001 * ripple[i];
            cell[i] = i == 0 ? ppm : kept * cell[i - 1] + (1 - kept) * ppm;
        }
        double[] logged = new double[cell.length];
        for (int i = 0; i < cell.length; i++) {
            double entered = Math.max(0, i - instruments.inletDelayS() * instruments.rateHz());
            int before = Math.min(cell.length - 2, (int) entered);
            logged[i] = cell[before]
                    + (entered - before) * (cell[before + 1] - cell[before])
                    + instruments.noisePpm() * random.nextGaussian();
        }
        return logged;
    }

    private double ch4Ppm(double departureS, Route.Waypoint at) {
        double timeS = departureS + at.timeS();
        double kgPerM3 = 0;
        for (Plume plume : plumes) {
            kgPerM3 += plume.kgPerM3(timeS, at.downwindM(), at.leftM(), at.heightM());
        }
        double pure = Gas.methaneDensityKgPerM3(weather.pressurePa(at.heightM()), weather.temperatureK(at.heightM()));
        return BACKGROUND_PPM
                + gradientPpmPerM * at.leftM()
                + driftPpmPerS * timeS
                - 2e-5 * at.heightM()
                - FREE_AIR_DEFICIT_PPM * weather.freeAirShare(at.heightM())
                + 1e6 * kgPerM3 / pure;
    }

    /** A first-order autoregressive series of unit variance. */
    private double[] redNoise(int length, double memoryS) {
        double kept = Math.exp(-1 / (scenario.instruments().rateHz() * memoryS));
        double[] noise = new double[length];
        noise[0] = random.nextGaussian();
        for (int i = 1; i < length; i++) {
            noise[i] = kept * noise[i - 1] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
        }
        return noise;
    }
}
