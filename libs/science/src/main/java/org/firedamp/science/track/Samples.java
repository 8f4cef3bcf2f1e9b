package org.firedamp.science.track;

import java.time.Instant;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.series.TimeSeries;
import org.firedamp.science.wind.Wind;
import org.jspecify.annotations.Nullable;

/**
 * A track or a part of one on the local plane, one row per gas sample, at the time and place where its air entered
 * the inlet. Time, place, height and methane are always there; the other columns may hold NaN.
 */
public record Samples(
        String track,
        boolean ground,
        double[] timeS,
        double[] eastM,
        double[] northM,
        double[] heightM,
        double[] ch4Ppm,
        double[] windEastMPerS,
        double[] windNorthMPerS,
        double[] temperatureK,
        double[] pressureHpa,
        double[] h2oPpm,
        double[] boundaryLayerM,
        double[] co2Ppm) {

    public static final double FURTHEST_M = 300_000;
    private static final double GROUND_BELOW_M = 12;
    private static final double CAR_INLET_M = 2;
    private static final double BLOCK_S = 0.5;
    private static final double LONGEST_FIX_GAP_S = 15;
    private static final double LONGEST_WEATHER_GAP_S = 60;

    /** Whether a track has no height, or stays as low as a car's. */
    public static boolean staysLow(InSituTrack track) {
        double[] heights =
                Arrays.stream(track.heightM()).filter(Double::isFinite).toArray();
        return heights.length == 0 || StatUtils.percentile(heights, 98) < GROUND_BELOW_M;
    }

    /**
     * Places a track, averaged to half seconds where it is faster.
     *
     * @param ground whether to take it for a car's, with an inlet 2 m up
     * @param delayS how long after the air enters the inlet the analyser logs it
     */
    public static Samples of(InSituTrack track, LocalPlane plane, boolean ground, double delayS) {
        int[] order = TimeSeries.order(track.timeS());
        Function<IntToDoubleFunction, TimeSeries> series =
                value -> TimeSeries.averaged(track.timeS(), order, value, BLOCK_S);
        TimeSeries gas = series.apply(row -> track.ch4Ppm()[row]);
        double[] timeS = Arrays.stream(gas.timeS()).map(time -> time - delayS).toArray();
        Function<IntToDoubleFunction, double[]> fix =
                value -> series.apply(value).at(timeS, LONGEST_FIX_GAP_S);
        Function<IntToDoubleFunction, double[]> weather =
                value -> series.apply(value).at(timeS, LONGEST_WEATHER_GAP_S);

        LocalPlane.Point[] places = new LocalPlane.Point[track.timeS().length];
        Arrays.setAll(places, row -> place(plane, track.lat()[row], track.lon()[row]));
        Wind[] winds = new Wind[places.length];
        Arrays.setAll(
                winds,
                row -> Wind.from(
                        plausible(track.windSpeedMPerS()[row], 0, 100),
                        track.windFromDeg()[row] + places[row].northDeg()));
        Samples all = new Samples(
                track.id(),
                ground,
                timeS,
                fix.apply(row -> places[row].eastM()),
                fix.apply(row -> places[row].northM()),
                ground
                        ? Arrays.stream(timeS).map(time -> CAR_INLET_M).toArray()
                        : fix.apply(row -> track.heightM()[row]),
                gas.values(),
                weather.apply(row -> winds[row].eastMPerS()),
                weather.apply(row -> winds[row].northMPerS()),
                weather.apply(row -> plausible(track.temperatureK()[row], 180, 340)),
                weather.apply(row -> plausible(track.pressureHpa()[row], 300, 1100)),
                weather.apply(row -> plausible(track.h2oPpm()[row], 0, 80_000)),
                weather.apply(row -> plausible(track.boundaryLayerM()[row], 10, 6000)),
                series.apply(row -> track.co2Ppm()[row]).at(gas.timeS(), LONGEST_FIX_GAP_S));
        return all.where(i -> Double.isFinite(all.eastM[i] + all.heightM[i]));
    }

    /** A receiver without a fix logs 0, 0 or a fill value, far from any source. */
    private static LocalPlane.Point place(LocalPlane plane, double lat, double lon) {
        if (Math.abs(lat) <= 90 && Math.abs(lon) <= 360) {
            LocalPlane.Point place = plane.project(new Position(lat, Math.IEEEremainder(lon, 360)));
            if (Math.abs(place.eastM()) < FURTHEST_M && Math.abs(place.northM()) < FURTHEST_M) {
                return place;
            }
        }
        return new LocalPlane.Point(Double.NaN, Double.NaN, 0);
    }

    private static double plausible(double value, double least, double most) {
        return value >= least && value <= most ? value : Double.NaN;
    }

    public Samples where(IntPredicate keep) {
        return rows(IntStream.range(0, size()).filter(keep).toArray());
    }

    /** Both ends included. */
    public Samples slice(int first, int last) {
        return rows(IntStream.rangeClosed(first, last).toArray());
    }

    public Samples during(@Nullable Instant start, @Nullable Instant end) {
        double startS = start == null ? Double.NEGATIVE_INFINITY : TimeSpan.seconds(start);
        double endS = end == null ? Double.POSITIVE_INFINITY : TimeSpan.seconds(end);
        return where(i -> timeS[i] >= startS && timeS[i] <= endS);
    }

    public Samples rows(int[] rows) {
        UnaryOperator<double[]> pick = column -> {
            double[] picked = new double[rows.length];
            Arrays.setAll(picked, i -> column[rows[i]]);
            return picked;
        };
        return new Samples(
                track,
                ground,
                pick.apply(timeS),
                pick.apply(eastM),
                pick.apply(northM),
                pick.apply(heightM),
                pick.apply(ch4Ppm),
                pick.apply(windEastMPerS),
                pick.apply(windNorthMPerS),
                pick.apply(temperatureK),
                pick.apply(pressureHpa),
                pick.apply(h2oPpm),
                pick.apply(boundaryLayerM),
                pick.apply(co2Ppm));
    }

    public int size() {
        return timeS.length;
    }

    public double distanceM(int from, int to) {
        double east = eastM[to] - eastM[from];
        double north = northM[to] - northM[from];
        return Math.sqrt(east * east + north * north);
    }

    /** The usual time between samples. */
    public double stepS() {
        return StatUtils.percentile(
                IntStream.range(1, size())
                        .mapToDouble(i -> timeS[i] - timeS[i - 1])
                        .toArray(),
                50);
    }

    /** The mean of the values that are there, or NaN. */
    public static double mean(double[] column) {
        return Arrays.stream(column).filter(Double::isFinite).average().orElse(Double.NaN);
    }
}
