package org.firedamp.science.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.firedamp.science.plane.Points;

/**
 * The plume's shape along the flight and its analytic derivatives, smoothed in time as the analyser smoothed the air.
 * The shape is e^(−a²/2) (e^(−b²/2) + e^(−c²/2)), with a, b and c the distances in σ from the centre, its height and
 * its mirror image. The parameters are ln σy, ln σz, the height and the centre. One instance serves one thread.
 */
final class PlumeModel {
    static final int PARAMETERS = 4;

    /** The shape and its derivatives. */
    static final int COLUMNS = PARAMETERS + 1;

    /** Beyond 6.3 σ the shape is under 3e-9 of its peak. */
    private static final double FAR_SQUARED = 40;

    private static final int BELL_STEPS = 32;
    private static final double[] BELL = IntStream.rangeClosed(0, (int) (FAR_SQUARED * BELL_STEPS))
            .mapToDouble(step -> Math.exp(-0.5 * step / BELL_STEPS))
            .toArray();

    private final double[] y;
    private final double[] z;
    private final double[] ppm;
    private final int[] from;
    private final int[] to;
    private final double[] perCount;
    private final double[] running;

    /** Sums over the legs' points of the columns' products with each other, and with the enhancement. */
    record Products(double[][] gram, double[] withData) {
        /** The factor on the shape that fits best; never negative. */
        double amplitudePpm() {
            return gram[0][0] > 1e-30 ? Math.max(0, withData[0] / gram[0][0]) : 0;
        }

        /** By how much the plume lowers the sum of squares. */
        double explainedPpm2() {
            return amplitudePpm() * withData[0];
        }
    }

    PlumeModel(Points points) {
        y = points.leftM();
        z = points.heightM();
        int[] fitted = points.onLegs().toArray();
        ppm = Arrays.stream(fitted).mapToDouble(i -> points.enhancementPpm()[i]).toArray();
        from = Arrays.stream(fitted)
                .map(i -> COLUMNS * points.firstSmoothed()[i])
                .toArray();
        to = Arrays.stream(fitted)
                .map(i -> COLUMNS * (points.lastSmoothed()[i] + 1))
                .toArray();
        perCount = new double[fitted.length];
        Arrays.setAll(perCount, i -> (double) COLUMNS / (to[i] - from[i]));
        running = new double[COLUMNS * (y.length + 1)];
    }

    /** A model whose misfit at each of the legs' points counts by these weights. */
    static PlumeModel weighted(Points points, double[] weights) {
        PlumeModel model = new PlumeModel(points);
        for (int i = 0; i < weights.length; i++) {
            model.ppm[i] *= Math.sqrt(weights[i]);
            model.perCount[i] *= Math.sqrt(weights[i]);
        }
        return model;
    }

    static double[] parameters(GaussianPlume plume) {
        return new double[] {Math.log(plume.sigmaYM()), Math.log(plume.sigmaZM()), plume.heightM(), plume.leftM()};
    }

    static GaussianPlume plume(double[] parameters, double amplitudePpm) {
        double sigmaYM = Math.exp(parameters[0]);
        double sigmaZM = Math.exp(parameters[1]);
        return new GaussianPlume(
                2 * Math.PI * sigmaYM * sigmaZM * amplitudePpm, sigmaYM, sigmaZM, parameters[2], parameters[3]);
    }

    double totalPpm2() {
        return Arrays.stream(ppm).map(value -> value * value).sum();
    }

    /** e^(−x/2) from a table and three terms of its series: right to 3e-9, and far quicker than {@code Math.exp}. */
    private static double bell(double squared) {
        int step = (int) (squared * BELL_STEPS);
        double rest = -0.5 * (squared - step * (1.0 / BELL_STEPS));
        return BELL[step] * (1 + rest * (1 + rest * (0.5 + rest * (1.0 / 6))));
    }

    /** Running sums of the columns, so that a moving average of any length costs one subtraction. */
    private void accumulate(double[] parameters) {
        double perSigmaY = Math.exp(-parameters[0]);
        double perSigmaZ = Math.exp(-parameters[1]);
        double heightM = parameters[2];
        double leftM = parameters[3];
        double shape = 0;
        double bySigmaY = 0;
        double bySigmaZ = 0;
        double byHeight = 0;
        double byCentre = 0;
        for (int i = 0, at = COLUMNS; i < y.length; i++, at += COLUMNS) {
            double a = (y[i] - leftM) * perSigmaY;
            double b = (z[i] - heightM) * perSigmaZ;
            double squared = a * a + b * b;
            if (squared < FAR_SQUARED) {
                double c = (z[i] + heightM) * perSigmaZ;
                double mirroredSquared = a * a + c * c;
                double direct = bell(squared);
                double mirrored = mirroredSquared < FAR_SQUARED ? bell(mirroredSquared) : 0;
                double both = direct + mirrored;
                shape += both;
                bySigmaY += both * a * a;
                bySigmaZ += direct * b * b + mirrored * c * c;
                byHeight += (direct * b - mirrored * c) * perSigmaZ;
                byCentre += both * a * perSigmaY;
            }
            running[at] = shape;
            running[at + 1] = bySigmaY;
            running[at + 2] = bySigmaZ;
            running[at + 3] = byHeight;
            running[at + 4] = byCentre;
        }
    }

    /** The fit's hot loop. The twenty sums are spelled out so that they stay in registers. */
    Products products(double[] parameters) {
        accumulate(parameters);
        double aa = 0, ab = 0, ac = 0, ad = 0, ae = 0, bb = 0, bc = 0, bd = 0, be = 0, cc = 0;
        double cd = 0, ce = 0, dd = 0, de = 0, ee = 0, av = 0, bv = 0, cv = 0, dv = 0, ev = 0;
        for (int i = 0; i < ppm.length; i++) {
            int first = from[i];
            int end = to[i];
            double a = (running[end] - running[first]) * perCount[i];
            if (a == 0) {
                continue;
            }
            double b = (running[end + 1] - running[first + 1]) * perCount[i];
            double c = (running[end + 2] - running[first + 2]) * perCount[i];
            double d = (running[end + 3] - running[first + 3]) * perCount[i];
            double e = (running[end + 4] - running[first + 4]) * perCount[i];
            double v = ppm[i];
            aa += a * a;
            ab += a * b;
            ac += a * c;
            ad += a * d;
            ae += a * e;
            bb += b * b;
            bc += b * c;
            bd += b * d;
            be += b * e;
            cc += c * c;
            cd += c * d;
            ce += c * e;
            dd += d * d;
            de += d * e;
            ee += e * e;
            av += a * v;
            bv += b * v;
            cv += c * v;
            dv += d * v;
            ev += e * v;
        }
        return new Products(
                new double[][] {
                    {aa, ab, ac, ad, ae},
                    {ab, bb, bc, bd, be},
                    {ac, bc, cc, cd, ce},
                    {ad, bd, cd, dd, de},
                    {ae, be, ce, de, ee}
                },
                new double[] {av, bv, cv, dv, ev});
    }

    /** The plume as the analyser would log it at each of the legs' points. */
    double[] logged(GaussianPlume plume) {
        accumulate(parameters(plume));
        double amplitudePpm = plume.integralPpmM2() / (2 * Math.PI * plume.sigmaYM() * plume.sigmaZM());
        double[] logged = new double[ppm.length];
        Arrays.setAll(logged, i -> amplitudePpm * (running[to[i]] - running[from[i]]) * perCount[i]);
        return logged;
    }
}
