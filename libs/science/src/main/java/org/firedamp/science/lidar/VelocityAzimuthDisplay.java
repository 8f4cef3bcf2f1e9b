package org.firedamp.science.lidar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.firedamp.science.lidar.GateWind.Rejected;
import org.firedamp.science.lidar.GateWind.Retrieved;
import org.firedamp.science.wind.Wind;

/**
 * The wind from a conical scan. In a wind that is uniform across the cone, a beam at azimuth θ and elevation φ sees
 * {@code u sin θ cos φ + v cos θ cos φ + w sin φ}, positive away from the lidar. Each gate is fitted by least squares,
 * after the beams that locked on to noise or a hard target have been set aside.
 */
public final class VelocityAzimuthDisplay {
    /** One more than the unknowns, so that the fit can be checked. */
    private static final int MIN_BEAMS = 4;

    private static final double MIN_SHARE_OF_BEAMS = 0.25;
    /** Beyond half the circle, a wind that varies across the cone cannot be told from a vertical one. */
    private static final double MAX_GAP_DEG = 181;

    private static final double MAX_SCATTER_M_S = 3;
    private static final double MAX_SIGMA_M_S = 1;
    /** No beam is better than this, however well a few happen to agree. */
    private static final double LEAST_SCATTER_M_S = 0.1;
    /** Turbulence alone puts beams this far from the fit. */
    private static final double NEVER_AN_OUTLIER_M_S = 1.5;

    private static final double OUTLIER_SIGMAS = 4;
    private static final int TRIALS = 40;
    /** Slower than this, the first gates cannot be told from the echo of the outgoing pulse. */
    private static final double STILL_M_S = 0.3;

    private final double[][] directions;
    private final double[] bearingsDeg;
    private final int[] byBearing;

    public VelocityAzimuthDisplay(List<Beam> beams) {
        this.directions = beams.stream().map(Beam::direction).toArray(double[][]::new);
        this.bearingsDeg = beams.stream().mapToDouble(Beam::bearingDeg).toArray();
        this.byBearing = IntStream.range(0, beams.size())
                .boxed()
                .sorted(Comparator.comparingDouble(beam -> beams.get(beam).bearingDeg()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Whether the beams could give a wind at all. */
    public boolean goesRound() {
        return byBearing.length >= MIN_BEAMS && largestGapDeg(byBearing) <= MAX_GAP_DEG;
    }

    /**
     * Fits every gate. Those next to the lidar that read alike in all directions see its own pulse, not calm air, and
     * are rejected.
     *
     * @param radialMPerS by gate, from the lidar outwards, then by beam; NaN where a beam has no usable speed
     */
    public List<GateWind> profile(double[][] radialMPerS) {
        List<GateWind> profile = new ArrayList<>();
        boolean near = true;
        boolean blind = false;
        for (double[] gate : radialMPerS) {
            GateWind result = fit(gate);
            if (near && result instanceof Retrieved fitted) {
                double speed = fitted.wind().speedMPerS();
                blind = speed < STILL_M_S || (blind && Math.abs(fitted.upMPerS()) > speed);
                near = blind;
                result = blind ? Rejected.BLIND_ZONE : result;
            }
            profile.add(result);
        }
        return profile;
    }

    /** Fits one gate, from a radial speed or NaN for each beam. */
    public GateWind fit(double[] radialMPerS) {
        int[] usable = Arrays.stream(byBearing)
                .filter(beam -> Double.isFinite(radialMPerS[beam]))
                .toArray();
        if (usable.length < Math.max(MIN_BEAMS, MIN_SHARE_OF_BEAMS * byBearing.length)) {
            return Rejected.TOO_FEW_BEAMS;
        } else if (largestGapDeg(usable) > MAX_GAP_DEG) {
            return Rejected.ONE_SIDED;
        }
        // With few beams, leaving out more would let pure noise pass for a wind.
        int needed = usable.length - (usable.length - MIN_BEAMS) / 3;
        int[] kept = needed == usable.length ? usable : inliers(usable, needed, radialMPerS);
        if (kept.length < needed) {
            return Rejected.NOISY;
        } else if (largestGapDeg(kept) > MAX_GAP_DEG) {
            return Rejected.ONE_SIDED;
        }
        Fit fit = new Fit(kept, radialMPerS);
        double scatter = Math.max(fit.scatter(kept), LEAST_SCATTER_M_S);
        double sigma = scatter * Math.sqrt(fit.horizontalVariance);
        return scatter <= MAX_SCATTER_M_S && sigma <= MAX_SIGMA_M_S
                ? new Retrieved(new Wind(fit.wind[0], fit.wind[1]), fit.wind[2], sigma, kept.length)
                : Rejected.NOISY;
    }

    /** Starts from the three beams whose wind best suits the needed share of all (a least quantile of squares). */
    private int[] inliers(int[] usable, int needed, double[] radialMPerS) {
        Random random = new Random(1);
        Fit best = new Fit(usable, radialMPerS);
        if (best.quantile(usable, usable.length) <= NEVER_AN_OUTLIER_M_S) {
            return usable;
        }
        double least = best.quantile(usable, needed);
        for (int trial = 0; trial < TRIALS; trial++) {
            int[] three = new int[3];
            int first = random.nextInt(usable.length);
            int third = usable.length / 3;
            for (int part = 0; part < 3; part++) {
                three[part] = usable[(first + part * third + random.nextInt(third)) % usable.length];
            }
            Fit fit = new Fit(three, radialMPerS);
            double quantile = fit.quantile(usable, needed);
            if (quantile < least) {
                least = quantile;
                best = fit;
            }
        }
        int[] kept = best.within(usable, least);
        for (int pass = 0; pass < 3 && kept.length >= MIN_BEAMS; pass++) {
            Fit fit = new Fit(kept, radialMPerS);
            kept = fit.within(usable, Math.max(NEVER_AN_OUTLIER_M_S, OUTLIER_SIGMAS * fit.scatter(kept)));
        }
        return kept;
    }

    private double largestGapDeg(int[] sorted) {
        double largest = bearingsDeg[sorted[0]] + 360 - bearingsDeg[sorted[sorted.length - 1]];
        for (int i = 1; i < sorted.length; i++) {
            largest = Math.max(largest, bearingsDeg[sorted[i]] - bearingsDeg[sorted[i - 1]]);
        }
        return largest;
    }

    /** Least squares by the normal equations, whose inverse also gives the errors. */
    private final class Fit {
        private final double[] radialMPerS;
        private final double[] wind = new double[3];
        private final double horizontalVariance;

        Fit(int[] beams, double[] radialMPerS) {
            this.radialMPerS = radialMPerS;
            // A level scan does not see the vertical wind, which this trace then holds at zero.
            double[][] normal = {{0, 0, 0}, {0, 0, 0}, {0, 0, 1e-9}};
            double[] right = new double[3];
            for (int beam : beams) {
                for (int i = 0; i < 3; i++) {
                    right[i] += directions[beam][i] * radialMPerS[beam];
                    for (int j = 0; j < 3; j++) {
                        normal[i][j] += directions[beam][i] * directions[beam][j];
                    }
                }
            }
            double[][] cofactors = {
                cross(normal[1], normal[2]), cross(normal[2], normal[0]), cross(normal[0], normal[1])
            };
            double determinant = dot(normal[0], cofactors[0]);
            for (int i = 0; i < 3; i++) {
                wind[i] = dot(cofactors[i], right) / determinant;
            }
            this.horizontalVariance = Math.max(cofactors[0][0], cofactors[1][1]) / determinant;
        }

        double scatter(int[] beams) {
            double squares = 0;
            for (int beam : beams) {
                squares += miss(beam) * miss(beam);
            }
            return Math.sqrt(squares / (beams.length - 3));
        }

        /** How far the worst of the best so many beams is from the fit. */
        double quantile(int[] beams, int count) {
            double[] misses = new double[beams.length];
            Arrays.setAll(misses, i -> miss(beams[i]));
            Arrays.sort(misses);
            return misses[count - 1];
        }

        int[] within(int[] beams, double limitMPerS) {
            return Arrays.stream(beams).filter(beam -> miss(beam) <= limitMPerS).toArray();
        }

        private double miss(int beam) {
            return Math.abs(radialMPerS[beam] - dot(directions[beam], wind));
        }
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }
}
