package org.firedamp.science.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.series.TimeSeries;
import org.firedamp.science.track.InSituTrack;
import org.firedamp.science.track.TimeSpan;
import org.firedamp.science.units.Gas;
import org.firedamp.science.wind.WindSeries;

/** Flies a drone and logs what its instruments would. The same scenario and seed give the same flight. */
public final class DroneSimulator {
    private static final double CH4_BACKGROUND_PPM = 1.96;
    private static final double CO2_BACKGROUND_PPM = 415;
    private static final double CO2_NOISE_PPM = 0.14;
    private static final double CLIMB_M_PER_S = 2.5;
    private static final double TRANSIT_M_PER_S = 8;
    private static final double ON_GROUND_S = 20;
    private static final double WIND_STEP_S = 2;
    private static final double[] ABSENT = {};

    private final DroneScenario drone;
    private final Scenario scenario;
    private final Weather weather;
    private final SplittableRandom random;
    private final RandomField gusts;
    private final double windBiasMPerS;
    private final List<Route.Waypoint> route = new ArrayList<>();

    private DroneSimulator(DroneScenario drone, long seed) {
        this.drone = drone;
        scenario = drone.scenario();
        weather = scenario.weather();
        random = new SplittableRandom(seed);
        gusts = new RandomField(random);
        windBiasMPerS = scenario.instruments().windBiasMPerS() * random.nextGaussian();
    }

    public static SimulatedDroneFlight fly(DroneScenario scenario, long seed) {
        DroneSimulator simulator = new DroneSimulator(scenario, seed);
        simulator.planRoute();
        return new SimulatedDroneFlight(
                simulator.track(), scenario.windHeightsM().isEmpty() ? List.of() : List.of(simulator.station()));
    }

    /** The way out and back passes through the plume near the source, as it does when a pilot stands there. */
    private void planRoute() {
        FlightPlan plan = scenario.plan();
        double oblique = Math.toRadians(plan.obliqueDeg());
        double homeM = 0.1 * plan.curtains().get(0).distanceM();
        double cruiseM = scenario.emitters().get(0).heightM();
        route.add(new Route.Waypoint(0, homeM, 0, 0));
        route.add(new Route.Waypoint(ON_GROUND_S, homeM, 0, 0));
        climbTo(cruiseM);
        double sideM = plan.legLengthM() / 2;
        for (FlightPlan.Stack stack : plan.curtains()) {
            for (double heightM : stack.heightsM()) {
                goTo(stack.distanceM() - sideM * Math.sin(oblique), -sideM * Math.cos(oblique), TRANSIT_M_PER_S);
                climbTo(heightM);
                goTo(stack.distanceM() + sideM * Math.sin(oblique), sideM * Math.cos(oblique), plan.speedMPerS());
                sideM = -sideM;
            }
        }
        climbTo(cruiseM);
        goTo(homeM, 0, TRANSIT_M_PER_S);
        climbTo(0);
        route.add(new Route.Waypoint(last().timeS() + ON_GROUND_S, homeM, 0, 0));
    }

    private Route.Waypoint last() {
        return route.get(route.size() - 1);
    }

    private void climbTo(double heightM) {
        Route.Waypoint from = last();
        double takesS = 1 + Math.abs(heightM - from.heightM()) / CLIMB_M_PER_S;
        route.add(new Route.Waypoint(from.timeS() + takesS, from.downwindM(), from.leftM(), heightM));
    }

    private void goTo(double downwindM, double leftM, double speedMPerS) {
        Route.Waypoint from = last();
        double takesS = 0.1 + Math.hypot(downwindM - from.downwindM(), leftM - from.leftM()) / speedMPerS;
        route.add(new Route.Waypoint(from.timeS() + takesS, downwindM, leftM, from.heightM()));
    }

    private double[] along(double[] timeS, ToDoubleFunction<Route.Waypoint> coordinate) {
        return new TimeSeries(
                        route.stream().mapToDouble(Route.Waypoint::timeS).toArray(),
                        route.stream().mapToDouble(coordinate).toArray())
                .at(timeS, Double.POSITIVE_INFINITY);
    }

    private InSituTrack track() {
        double rateHz = scenario.instruments().rateHz();
        int n = (int) (last().timeS() * rateHz);
        double[] timeS = column(n, i -> i / rateHz);
        double[] downwindM = along(timeS, Route.Waypoint::downwindM);
        double[] leftM = along(timeS, Route.Waypoint::leftM);
        double[] heightM = along(timeS, Route.Waypoint::heightM);
        RandomField straying = new RandomField(random);
        for (int i = 0; i < n; i++) {
            downwindM[i] += 1.5 * straying.at(timeS[i] / 15);
            heightM[i] += Math.min(0.4, 0.1 * heightM[i]) * straying.at(timeS[i] / 15, 50, 0);
        }
        double[] plumePpm = smoothed(plumePpm(timeS, downwindM, leftM, heightM));
        List<Position> places = IntStream.range(0, n)
                .mapToObj(i -> scenario.position(downwindM[i], leftM[i]))
                .toList();
        RandomField drift = new RandomField(random);
        double noisePpm = scenario.instruments().noisePpm();
        boolean onBoard = drone.windHeightsM().isEmpty();
        return new InSituTrack(
                "simulated-drone",
                column(n, i -> TimeSpan.seconds(scenario.start()) + timeS[i]),
                column(n, i -> places.get(i).lat()),
                column(n, i -> places.get(i).lon()),
                heightM,
                column(
                        n,
                        i -> CH4_BACKGROUND_PPM
                                + plumePpm[i]
                                + noisePpm * (drift.at(timeS[i] / 200) + random.nextGaussian())),
                onBoard ? column(n, i -> speedMPerS(timeS[i], heightM[i])) : ABSENT,
                onBoard ? column(n, i -> fromDeg(timeS[i], heightM[i])) : ABSENT,
                column(n, i -> weather.temperatureK(heightM[i])),
                column(n, i -> weather.pressurePa(heightM[i]) / 100),
                ABSENT,
                ABSENT,
                column(
                        n,
                        i -> CO2_BACKGROUND_PPM
                                + plumePpm[i] / drone.ch4PerCo2()
                                + CO2_NOISE_PPM * (0.5 * drift.at(timeS[i] / 200, 50, 0) + random.nextGaussian())));
    }

    private double[] plumePpm(double[] timeS, double[] downwindM, double[] leftM, double[] heightM) {
        RandomField meander = new RandomField(random);
        double[] ppm = new double[timeS.length];
        for (Emitter emitter : scenario.emitters()) {
            Plume plume = new Plume(emitter, weather, scenario.turbulence(), meander, random.split());
            for (int i = 0; i < ppm.length; i++) {
                ppm[i] += 1e6
                        * plume.kgPerM3(timeS[i], downwindM[i], leftM[i], heightM[i])
                        / Gas.methaneDensityKgPerM3(weather.pressurePa(heightM[i]), weather.temperatureK(heightM[i]));
            }
        }
        return ppm;
    }

    /** The centred mean of an AirCore, logged late by the inlet delay. */
    private double[] smoothed(double[] ppm) {
        double rateHz = scenario.instruments().rateHz();
        int half = (int) (drone.movingAverageS() * rateHz / 2);
        int late = (int) Math.round(scenario.instruments().inletDelayS() * rateHz);
        return column(ppm.length, i -> {
            int middle = Math.max(0, i - late);
            return Arrays.stream(ppm, Math.max(0, middle - half), Math.min(ppm.length, middle + half + 1))
                    .average()
                    .orElseThrow();
        });
    }

    /** A mast or a lidar at the origin. */
    private WindSeries station() {
        List<Double> gates = drone.windHeightsM();
        int n = gates.size() * (int) (last().timeS() / WIND_STEP_S + 1);
        double[] timeS = column(n, i -> WIND_STEP_S * Math.floorDiv(i, gates.size()));
        double[] heightM = column(n, i -> gates.get(i % gates.size()));
        return new WindSeries(
                gates.size() == 1 ? "simulated-mast" : "simulated-lidar",
                column(n, i -> TimeSpan.seconds(scenario.start()) + timeS[i]),
                column(n, i -> scenario.origin().lat()),
                column(n, i -> scenario.origin().lon()),
                heightM,
                column(n, i -> speedMPerS(timeS[i], heightM[i])),
                column(n, i -> fromDeg(timeS[i], heightM[i])),
                ABSENT);
    }

    private double alongMPerS(double timeS, double heightM) {
        return weather.speedAt(heightM) * (1 + gust(timeS, heightM, 0)) + windBiasMPerS;
    }

    private double leftMPerS(double timeS, double heightM) {
        return weather.speedAt(heightM) * (weather.driftAt(heightM) + gust(timeS, heightM, 50));
    }

    private double gust(double timeS, double heightM, double component) {
        return scenario.turbulence().gustiness() * gusts.at(timeS / 12, heightM / 50, component);
    }

    private double speedMPerS(double timeS, double heightM) {
        return Math.hypot(alongMPerS(timeS, heightM), leftMPerS(timeS, heightM));
    }

    private double fromDeg(double timeS, double heightM) {
        double turnDeg = Math.toDegrees(Math.atan2(leftMPerS(timeS, heightM), alongMPerS(timeS, heightM)));
        return (weather.windFromDeg() - turnDeg + 360) % 360;
    }

    private static double[] column(int rows, IntToDoubleFunction value) {
        return IntStream.range(0, rows).mapToDouble(value).toArray();
    }
}
