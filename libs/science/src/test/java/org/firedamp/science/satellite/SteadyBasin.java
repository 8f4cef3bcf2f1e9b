package org.firedamp.science.satellite;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.wind.WindSeries;

/** Columns with no noise on a model's grid: straight Gaussian plumes in a wind that turns a little from day to day. */
final class SteadyBasin {
    static final double[] NONE = {};
    static final int DAYS = 72;
    static final double WIND_M_PER_S = 4;

    /** A kilogram of methane a square metre is 62.33 mol, and 1000 hPa of air are 352,060 mol. */
    private static final double PPB_PER_KG_PER_M2 = 177_050;

    final Position centre;
    final List<Source> sources = new ArrayList<>();
    final List<Source> neighbours = new ArrayList<>();
    final Map<String, Double> prior = new LinkedHashMap<>();
    private final List<double[]> emitters = new ArrayList<>();
    IntToDoubleFunction fromDeg = day -> day * 35 % 360 + 11.3 + 10 * Math.cos(Math.toRadians(70 * day));
    int overpassHourUtc = 12;

    SteadyBasin(Position centre) {
        this.centre = centre;
    }

    /** Two shafts that emit 30 t/h, with a prior of 60. */
    static SteadyBasin twoShafts(Position centre) {
        SteadyBasin basin = new SteadyBasin(centre);
        basin.sources.add(basin.emit("west", -8000, 0, 10_000));
        basin.sources.add(basin.emit("east", 4000, 3000, 20_000));
        basin.prior.putAll(Map.of("west", 20_000.0, "east", 40_000.0));
        return basin;
    }

    Source emit(String id, double eastM, double northM, double kgPerHour) {
        emitters.add(new double[] {eastM, northM, kgPerHour / 3600});
        return new Source(id, new LocalPlane(centre).position(eastM, northM));
    }

    /** The background has a strong trend, a jump every day, and a fixed pattern far larger than the plumes. */
    Soundings soundings() {
        List<double[]> rows = new ArrayList<>();
        LocalPlane plane = new LocalPlane(centre);
        for (int node = 0; node < 13 * 17; node++) {
            int row = node / 17 - 6;
            int column = node % 17 - 8;
            Position at = new Position(centre.lat() + 0.1 * row, Math.IEEEremainder(centre.lon() + 0.1 * column, 360));
            LocalPlane.Point place = plane.project(at);
            for (int day = 0; day < DAYS; day++) {
                if ((node / 40 + day) % 4 != 0) {
                    double ppb = 1800 + day + 20 * Math.sin(day * day) + 30 * Math.sin(node) + plumesPpb(place, day);
                    rows.add(new double[] {timeS(day, overpassHourUtc), at.lat(), at.lon(), ppb, 1000});
                }
            }
        }
        return new Soundings(column(rows, 0), column(rows, 1), column(rows, 2), column(rows, 3), column(rows, 4), NONE);
    }

    private double plumesPpb(LocalPlane.Point place, int day) {
        double from = Math.toRadians(fromDeg.applyAsDouble(day));
        double sum = 0;
        for (double[] emitter : emitters) {
            double east = place.eastM() - emitter[0];
            double north = place.northM() - emitter[1];
            double downwind = -east * Math.sin(from) - north * Math.cos(from);
            double across = east * Math.cos(from) - north * Math.sin(from);
            double width = 0.3 * downwind;
            if (downwind > 0) {
                sum += emitter[2] / (2.5066 * width) * Math.exp(-across * across / (2 * width * width));
            }
        }
        return PPB_PER_KG_PER_M2 * sum / WIND_M_PER_S;
    }

    /** Every hour of every day at one place, with the true wind times a factor. A NaN height leaves it out. */
    WindSeries winds(Position place, double heightM, double factor) {
        List<double[]> rows = IntStream.range(0, DAYS * 24)
                .mapToObj(i -> new double[] {
                    timeS(i / 24, overpassHourUtc - 12 + i % 24),
                    place.lat(),
                    place.lon(),
                    heightM,
                    factor * WIND_M_PER_S,
                    fromDeg.applyAsDouble(i / 24)
                })
                .toList();
        return new WindSeries(
                "wind",
                column(rows, 0),
                column(rows, 1),
                column(rows, 2),
                column(rows, 3),
                column(rows, 4),
                column(rows, 5),
                NONE);
    }

    WindLevels mast(double heightM, double factor) {
        return new WindLevels(winds(centre, heightM, factor), NONE, NONE);
    }

    AnomalyResult run(Object... namesAndValues) {
        return run(List.of(soundings()), List.of(mast(330, 1)), namesAndValues);
    }

    AnomalyResult run(List<Soundings> soundings, List<WindLevels> winds, Object... namesAndValues) {
        return WindAssignedAnomaly.estimate(
                sources, neighbours, prior, Archive.of(soundings, winds), settings(namesAndValues), Progress.NONE);
    }

    static AnomalySettings settings(Object... namesAndValues) {
        List<Object> changes = List.of(namesAndValues);
        RecordComponent[] parts = AnomalySettings.class.getRecordComponents();
        Object[] values = new Object[parts.length];
        try {
            for (int i = 0; i < parts.length; i++) {
                int at = changes.indexOf(parts[i].getName());
                values[i] = at < 0 ? parts[i].getAccessor().invoke(AnomalySettings.DEFAULTS) : changes.get(at + 1);
            }
            return (AnomalySettings) AnomalySettings.class.getConstructors()[0].newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static Soundings withPpb(Soundings all, DoubleUnaryOperator change) {
        return new Soundings(
                all.timeS(),
                all.lat(),
                all.lon(),
                Arrays.stream(all.xch4Ppb()).map(change).toArray(),
                all.pressureHpa(),
                all.altitudeM());
    }

    static double[] filled(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    static double timeS(int day, int hourUtc) {
        return (18_000 + day) * 86_400.0 + hourUtc * 3600;
    }

    private static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
