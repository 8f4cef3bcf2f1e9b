package org.firedamp.science.network;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.firedamp.science.transport.Sensitivities.Cause;

/**
 * The covariance of one day's differences, by cause. The paper keeps only its diagonal, which lets an error in the wind
 * average away over the minutes. Transport errors scale with the modelled enhancement and not the measured one, which
 * would favour low values.
 */
final class DayErrors {
    private static final double BACKGROUND_MEMORY_S = 3 * 3600;
    private static final double DIRECTION_MEMORY_S = 2 * 3600;
    private static final double TURBULENCE_MEMORY_S = 1200;

    /** The scatter of a ten-minute mean at a plume's peak. Its edges are more patchy. */
    private static final double TURBULENCE_SHARE = 0.1;

    /**
     * No model follows a plume from one mean to the next, and ours has the noise of its particles. Without this error a
     * fit reads rates out of such detail, and tells apart shafts that it cannot.
     */
    private static final double DETAIL_SHARE = 0.15;

    private static final double DETAIL_MEMORY_S = 60;

    /** The members to either side, less the best guess, make a wider plume. This much of that is in doubt. */
    private static final double WIDTH_STEPS = 0.7;

    private static final String SIZE = "size";

    enum Part {
        NOISE,
        BACKGROUND,
        WIND_DIRECTION,
        WIND_SPEED,
        TURBULENCE
    }

    /** An error that is the same on every day, and so does not average away. */
    record Bias(Part part, String name, double[] ppb) {
        boolean isOfSize() {
            return part == Part.WIND_SPEED || name.equals(SIZE);
        }
    }

    private final List<Difference> rows;
    private final double[] kgPerHour;
    private final boolean[][] sameAir;
    private final Map<Part, RealMatrix> passing = new EnumMap<>(Part.class);
    private final List<Bias> biases = new ArrayList<>();

    DayErrors(List<Difference> rows, double[] kgPerHour, ErrorLevels levels) {
        this.rows = rows;
        this.kgPerHour = kgPerHour;
        sameAir = sameAir(rows);
        passing.put(Part.NOISE, MatrixUtils.createRealDiagonalMatrix(each(row -> row.noisePpb() * row.noisePpb())));
        addBackground(levels);
        addTurbulence(levels);
        for (int pair = 0; pair < levels.causes().size(); pair++) {
            addMembers(1 + 2 * pair, levels.causes().get(pair), levels);
        }
    }

    /** The errors that differ from day to day. */
    Map<Part, RealMatrix> passing() {
        return passing;
    }

    List<Bias> biases() {
        return biases;
    }

    /**
     * The covariance that weighs the fit. Errors of the plumes' size are left out, and only carried through it: they
     * look like the rates themselves, so the fit would shrink the rates to please the prior and blame the wind.
     */
    RealMatrix covariance() {
        return Stream.concat(
                        passing.values().stream(),
                        biases.stream().filter(bias -> !bias.isOfSize()).map(bias -> outer(bias.ppb())))
                .reduce(RealMatrix::add)
                .orElseThrow();
    }

    private void addBackground(ErrorLevels levels) {
        addLocal(Part.BACKGROUND, each(row -> levels.backgroundPpb()), BACKGROUND_MEMORY_S);
        addLocal(Part.BACKGROUND, each(row -> (row.earlierPpb() - row.laterPpb()) / 2), BACKGROUND_MEMORY_S);
        rows.stream()
                .flatMap(row -> Stream.of(row.downwind().name(), row.upwind().name()))
                .distinct()
                .forEach(name -> biases.add(new Bias(
                        Part.BACKGROUND,
                        "calibration of " + name,
                        each(row ->
                                levels.calibrationPpb() * (oneIf(row.downwind(), name) - oneIf(row.upwind(), name))))));
    }

    private void addTurbulence(ErrorLevels levels) {
        double[] modelled = each(row -> row.modelledPpb(0, kgPerHour));
        double[] scatter = new double[rows.size()];
        for (int i = 0; i < scatter.length; i++) {
            double peak = 0;
            for (int k = 0; k < scatter.length; k++) {
                peak = Math.max(peak, sameAir[i][k] ? modelled[k] : 0);
            }
            scatter[i] = Math.sqrt(peak * Math.abs(modelled[i]));
        }
        addLocal(Part.TURBULENCE, MathArrays.scale(TURBULENCE_SHARE, scatter), TURBULENCE_MEMORY_S);
        addLocal(Part.TURBULENCE, MathArrays.scale(DETAIL_SHARE, scatter), DETAIL_MEMORY_S);
        biases.add(new Bias(Part.TURBULENCE, SIZE, MathArrays.scale(levels.transportShare(), modelled)));
    }

    private void addMembers(int lowered, Cause cause, ErrorLevels levels) {
        double[] below = each(row -> row.modelledPpb(lowered, kgPerHour) - row.modelledPpb(0, kgPerHour));
        double[] above = each(row -> row.modelledPpb(lowered + 1, kgPerHour) - row.modelledPpb(0, kgPerHour));
        double steps = levels.steps(cause);
        double[] slope = Vectors.mix(-steps / 2, below, steps / 2, above);
        if (cause == Cause.WIND_DIRECTION) {
            // Half of the variance is the lidars' alignment, and half the wind between them.
            double[] half = MathArrays.scale(Math.sqrt(0.5), slope);
            biases.add(new Bias(Part.WIND_DIRECTION, cause.name(), half));
            addLocal(Part.WIND_DIRECTION, half, DIRECTION_MEMORY_S);
            double width = Math.max(WIDTH_STEPS, steps * steps) / 2;
            biases.add(new Bias(Part.TURBULENCE, "width", Vectors.mix(width, below, width, above)));
        } else {
            biases.add(new Bias(cause == Cause.WIND_SPEED ? Part.WIND_SPEED : Part.TURBULENCE, cause.name(), slope));
        }
    }

    /** An error that is each place's own, and fades with time. */
    private void addLocal(Part part, double[] sigmaPpb, double memoryS) {
        double[][] covariance = new double[rows.size()][rows.size()];
        for (int i = 0; i < covariance.length; i++) {
            for (int k = 0; k <= i; k++) {
                if (sameAir[i][k]) {
                    double apartS = Math.abs(rows.get(i).timeS() - rows.get(k).timeS());
                    covariance[i][k] = sigmaPpb[i] * sigmaPpb[k] * Math.exp(-apartS / memoryS);
                    covariance[k][i] = covariance[i][k];
                }
            }
        }
        passing.merge(part, MatrixUtils.createRealMatrix(covariance), RealMatrix::add);
    }

    /** Each station counts as the first one that it stands beside, which makes the relation an equivalence. */
    private static boolean[][] sameAir(List<Difference> rows) {
        List<Station> stations = Difference.downwindStations(rows);
        List<Station> firstBeside = stations.stream()
                .map(station ->
                        stations.stream().filter(station::isBeside).findFirst().orElseThrow())
                .toList();
        int[] place = rows.stream()
                .mapToInt(row -> stations.indexOf(firstBeside.get(stations.indexOf(row.downwind()))))
                .toArray();
        boolean[][] same = new boolean[rows.size()][rows.size()];
        for (int i = 0; i < place.length; i++) {
            for (int k = 0; k < place.length; k++) {
                same[i][k] = place[i] == place[k];
            }
        }
        return same;
    }

    private double[] each(ToDoubleFunction<Difference> value) {
        return rows.stream().mapToDouble(value).toArray();
    }

    private static int oneIf(Station station, String name) {
        return station.name().equals(name) ? 1 : 0;
    }

    private static RealMatrix outer(double[] values) {
        return new ArrayRealVector(values).outerProduct(new ArrayRealVector(values));
    }
}
