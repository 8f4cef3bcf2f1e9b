package org.firedamp.science.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.geodesy.LocalPlane;
import org.firedamp.science.track.Samples;
import org.firedamp.science.wind.Wind;
import org.firedamp.science.wind.WindField;
import org.firedamp.science.wind.WindSeries;
import org.jspecify.annotations.Nullable;

/** The mean wind at each height while some legs were flown: from on board, else from stations, else a stand-in. */
final class WindProfile {
    static final String ON_BOARD = "on-board";
    static final String DATASET = "wind-dataset";
    static final String PARAMETER = "parameter";

    private static final int HEIGHTS = 24;
    private static final double LOWEST_M = 0.25;
    private static final double NEAR_S = 300;

    /** A reading as an instrument gave it. */
    private record Row(double timeS, double heightM, Wind wind) {}

    /**
     * The readings at the measured height nearest to the plume's, which the paper takes for the plume's wind.
     *
     * @param changeShare how much the mean speeds of the first and second half differ, over the whole mean
     */
    record Measured(double speedMPerS, double speedScatterMPerS, double scatterDeg, double changeShare) {}

    final String origin;
    private final PlaneSettings settings;
    private final List<Row> rows;
    private final double logStep;
    private final WindField.Reading[] readings = new WindField.Reading[HEIGHTS];

    private WindProfile(
            String origin, DoubleFunction<WindField.Reading> at, List<Row> rows, double topM, PlaneSettings settings) {
        this.origin = origin;
        this.settings = settings;
        this.rows = rows;
        logStep = Math.log(topM / LOWEST_M) / (HEIGHTS - 1);
        Arrays.setAll(readings, i -> at.apply(LOWEST_M * Math.exp(i * logStep)));
    }

    static WindProfile during(List<Leg> legs, List<WindSeries> stations, LocalPlane map, PlaneSettings settings) {
        double startS = legs.stream().mapToDouble(Leg::startS).min().orElseThrow();
        double endS = legs.stream().mapToDouble(Leg::endS).max().orElseThrow();
        double topM =
                2 * Math.max(5, legs.stream().mapToDouble(Leg::heightM).max().orElseThrow());
        Leg first = legs.get(0);
        LocalPlane.Point place = new LocalPlane.Point(
                first.mean(first.track().eastM()), first.mean(first.track().northM()), 0);
        List<Leg> measured = legs.stream()
                .filter(leg -> 5 * onBoard(leg).size() > leg.last() - leg.first())
                .toList();
        boolean flown = 2 * measured.size() >= legs.size();
        WindField field = new WindField(flown ? List.of(means(measured)) : stations, map, settings.roughnessLengthM());
        double layerM = flown
                ? Double.POSITIVE_INFINITY
                : Objects.requireNonNullElse(boundaryLayerM(legs, stations, settings), Double.POSITIVE_INFINITY);
        DoubleFunction<Optional<WindField.Reading>> at = heightM -> field.at(startS, endS, place, heightM, layerM);
        if (at.apply(topM).isPresent()) {
            List<Row> rows = flown
                    ? measured.stream().flatMap(leg -> onBoard(leg).stream()).toList()
                    : rows(stations, startS - NEAR_S, endS + NEAR_S);
            return new WindProfile(
                    flown ? ON_BOARD : DATASET, heightM -> at.apply(heightM).orElseThrow(), rows, topM, settings);
        }
        Double speed = settings.windSpeedMPerS();
        Double fromDeg = settings.windFromDeg();
        if (speed == null || fromDeg == null) {
            throw new MethodFailure("There is no wind for the flight. Add a wind dataset that reaches to within an hour"
                    + " of it (check its timezone), or give windSpeedMPerS and windFromDeg.");
        }
        WindField.Reading given = new WindField.Reading(Wind.from(speed, fromDeg), 0, 0);
        return new WindProfile(PARAMETER, heightM -> given, List.of(), topM, settings);
    }

    /** From the track's column, else a wind dataset's, else the parameter. */
    static @Nullable Double boundaryLayerM(List<Leg> legs, List<WindSeries> stations, PlaneSettings settings) {
        Leg middle = legs.get(legs.size() / 2);
        double heightM = middle.mean(middle.track().boundaryLayerM());
        if (Double.isNaN(heightM)) {
            heightM = Samples.mean(stations.stream()
                    .flatMapToDouble(rows -> IntStream.range(0, rows.timeS().length)
                            .filter(i -> Math.abs(rows.timeS()[i] - middle.startS()) <= 3600)
                            .mapToDouble(i -> rows.boundaryLayerM()[i]))
                    .toArray());
        }
        return heightM > 0 ? Double.valueOf(heightM) : settings.boundaryLayerM();
    }

    private static List<Row> onBoard(Leg leg) {
        Samples track = leg.track();
        double heightM = leg.heightM();
        return leg.rows()
                .filter(i -> Double.isFinite(track.windEastMPerS()[i]))
                .mapToObj(i -> new Row(
                        track.timeS()[i], heightM, new Wind(track.windEastMPerS()[i], track.windNorthMPerS()[i])))
                .toList();
    }

    private static WindSeries means(List<Leg> legs) {
        List<Wind> means = legs.stream().map(leg -> mean(onBoard(leg))).toList();
        double[] absent = {};
        return new WindSeries(
                "legs",
                legs.stream().mapToDouble(Leg::startS).toArray(),
                absent,
                absent,
                legs.stream().mapToDouble(Leg::heightM).toArray(),
                means.stream().mapToDouble(Wind::speedMPerS).toArray(),
                means.stream().mapToDouble(Wind::fromDeg).toArray(),
                absent);
    }

    private static List<Row> rows(List<WindSeries> stations, double fromS, double toS) {
        List<Row> rows = new ArrayList<>();
        for (WindSeries series : stations) {
            for (int i = 0; i < series.timeS().length; i++) {
                Wind wind = Wind.from(series.windSpeedMPerS()[i], series.windFromDeg()[i]);
                double timeS = series.timeS()[i];
                if (timeS >= fromS && timeS <= toS && series.heightM()[i] > 0 && Double.isFinite(wind.eastMPerS())) {
                    rows.add(new Row(timeS, series.heightM()[i], wind));
                }
            }
        }
        return rows;
    }

    private static Wind mean(List<Row> rows) {
        return Wind.mean(rows.stream().map(Row::wind).toList());
    }

    private double index(double heightM) {
        return Math.min(HEIGHTS - 1, Math.log(Math.max(LOWEST_M, heightM) / LOWEST_M) / logStep);
    }

    Wind at(double heightM) {
        double index = index(heightM);
        int below = Math.min(HEIGHTS - 2, (int) index);
        return readings[below]
                .wind()
                .times(below + 1 - index)
                .plus(readings[below + 1].wind().times(index - below));
    }

    private double logStretch(double heightM) {
        return readings[(int) Math.round(index(heightM))].logStretch();
    }

    /** The systematic error over the speed. The log law is a guess where the air is not neutral. */
    double speedError(double heightM) {
        double speedMPerS = at(heightM).speedMPerS();
        Double givenMPerS = settings.windSpeedErrorMPerS();
        if (givenMPerS != null) {
            return givenMPerS / speedMPerS;
        }
        return switch (origin) {
            case ON_BOARD -> Math.hypot(0.05, 0.1 / speedMPerS);
            case DATASET -> Math.hypot(0.05, 0.05 * logStretch(heightM));
            default -> 0.15;
        };
    }

    double directionErrorDeg(double heightM) {
        return Objects.requireNonNullElse(
                settings.windDirectionErrorDeg(),
                origin.equals(PARAMETER) ? 10 : Math.hypot(5, 3 * logStretch(heightM)));
    }

    Measured measuredNear(double heightM) {
        double gateM = rows.stream()
                .map(Row::heightM)
                .min(Comparator.comparingDouble(gate -> Math.abs(Math.log(gate / heightM))))
                .orElse(heightM);
        List<Row> gate = rows.stream()
                .filter(row -> Math.abs(row.heightM() / gateM - 1) < 0.05)
                .sorted(Comparator.comparingDouble(Row::timeS))
                .toList();
        if (gate.size() < 2) {
            return new Measured(at(gateM).speedMPerS(), 0, 0, 0);
        }
        Wind mean = mean(gate);
        SummaryStatistics speeds = new SummaryStatistics();
        gate.forEach(row -> speeds.addValue(row.wind().speedMPerS()));
        double changeMPerS = mean(gate.subList(0, gate.size() / 2)).speedMPerS()
                - mean(gate.subList(gate.size() / 2, gate.size())).speedMPerS();
        return new Measured(
                mean.speedMPerS(),
                speeds.getStandardDeviation(),
                mean.scatterDeg(gate.stream().map(Row::wind).toList()),
                Math.abs(changeMPerS) / Math.max(0.1, mean.speedMPerS()));
    }
}
