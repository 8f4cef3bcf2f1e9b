package org.firedamp.science.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.firedamp.science.column.ColumnTrack;
import org.firedamp.science.doas.Spectrum;
import org.firedamp.science.doas.WeightingTable;

/**
 * Spectra of sunlight that the ground reflects up to an aircraft, by Beer's law from made-up lines of methane, carbon
 * dioxide and water. They are computed at full resolution and then blurred by a slit 0.9 nm wide, so that they do not
 * follow the gases linearly, as a retrieval assumes.
 */
public final class SpectrumSimulator {
    /** The methane column of the table's atmosphere over ground at 250 m. */
    public static final double BACKGROUND_COLUMN_MOLEC_CM2 = 3.8e19;

    /** The paper's k for that atmosphere, with the sun at 40°. */
    public static final double CONVERSION_FACTOR = 0.696;

    private static final double FIRST_NM = 1588;
    private static final double FINE_STEP_NM = 0.025;
    private static final int FINE_POINTS = 4160;
    private static final int POINTS_PER_PIXEL = 10;
    private static final int SLIT_REACH = 60;
    private static final int PIXELS = (FINE_POINTS - 2 * SLIT_REACH) / POINTS_PER_PIXEL;
    private static final double SHARE_BELOW_AIRCRAFT = 0.3;

    /** Vertical optical depths on the fine grid. */
    private static final double[][] GASES = {
        band(1630, 1680, 45, 0.25, 1), band(1592, 1617, 40, 0.15, 2), band(1590, 1690, 25, 0.03, 3)
    };

    private static final double[] SLIT = IntStream.rangeClosed(-SLIT_REACH, SLIT_REACH)
            .mapToDouble(point -> Math.exp(-4 * Math.log(2) * Math.pow(point * FINE_STEP_NM / 0.9, 2)))
            .toArray();

    private SpectrumSimulator() {}

    /** For solar zenith angles of 30 to 50° and ground from 100 to 400 m. The one other function is water's. */
    public static WeightingTable.Rows table() {
        int count = 5 * 3 * PIXELS;
        double[][] columns = new double[7][count];
        for (int first = 0; first < count; first += PIXELS) {
            int node = first / PIXELS;
            int zenithStep = node / 3;
            double zenithDeg = 30 + 5 * zenithStep;
            double elevationM = 100 + 150 * (node % 3);
            double path = path(zenithDeg, elevationM);
            double[] reference = transmission(path, path, path);
            Arrays.fill(columns[0], first, first + PIXELS, zenithDeg);
            Arrays.fill(columns[1], first, first + PIXELS, elevationM);
            System.arraycopy(wavelengthsNm(0), 0, columns[2], first, PIXELS);
            System.arraycopy(reference, 0, columns[3], first, PIXELS);
            for (int gas = 0; gas < GASES.length; gas++) {
                double[] paths = {path, path, path};
                paths[gas] *= 1.001;
                double[] more = transmission(paths);
                for (int pixel = 0; pixel < PIXELS; pixel++) {
                    columns[4 + gas][first + pixel] = Math.log(more[pixel] / reference[pixel]) / 0.001;
                }
            }
        }
        return new WeightingTable.Rows(
                columns[0], columns[1], columns[2], columns[3], columns[4], columns[5], List.of(columns[6]));
    }

    /**
     * One spectrum for each column, which lies below the aircraft. Along the track the ground rises and falls, its
     * brightness and colour change, the light's path strays by 2 % from the table's, water changes by 20 %, and the
     * wavelengths drift around an offset of 0.08 nm.
     *
     * @param noise of one pixel over ground of usual brightness, relative to its signal
     */
    public static List<Spectrum> observe(ColumnTrack track, double noise, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        RandomField scene = new RandomField(random);
        List<Spectrum> spectra = new ArrayList<>();
        int count = track.timeS().length;
        for (int i = 0; i < count; i++) {
            double zenithDeg = 41.5 - 3.0 * i / count;
            double elevationM = 250 + 40 * scene.at(i / 30.0);
            double path = path(zenithDeg, elevationM) * (1 + 0.02 * scene.at(i / 8.0, 10, 0));
            double plume = track.anomalyMolecCm2()[i]
                    / BACKGROUND_COLUMN_MOLEC_CM2
                    * (1 / Math.cos(Math.toRadians(zenithDeg)) + 1);
            double[] radiance = transmission(path + plume, path, path * (1 + 0.2 * scene.at(i / 50.0, 20, 0)));
            double albedo = 0.18 * scene.factor(0.4, i / 3.0, 30, 0);
            double colour = 0.1 * scene.at(i / 3.0, 40, 0);
            for (int pixel = 0; pixel < PIXELS; pixel++) {
                double tint = 1 + colour * Math.sin(2.0 * pixel / PIXELS);
                // Shot noise: dark ground gives a poorer signal.
                radiance[pixel] *= 1e5 * albedo * tint * (1 + noise * Math.sqrt(0.18 / albedo) * random.nextGaussian());
            }
            spectra.add(new Spectrum(
                    track.timeS()[i],
                    track.lat()[i],
                    track.lon()[i],
                    zenithDeg,
                    elevationM,
                    wavelengthsNm(0.08 + 0.02 * scene.at(i / 200.0, 50, 0)),
                    radiance));
        }
        return spectra;
    }

    /** Down through all the air and up to the aircraft, in columns of the air over ground at 250 m. */
    private static double path(double zenithDeg, double elevationM) {
        return (1 / Math.cos(Math.toRadians(zenithDeg)) + SHARE_BELOW_AIRCRAFT) * Math.exp((250 - elevationM) / 8400);
    }

    private static double[] wavelengthsNm(double tooShortByNm) {
        return IntStream.range(0, PIXELS)
                .mapToDouble(pixel -> FIRST_NM + (SLIT_REACH + pixel * POINTS_PER_PIXEL) * FINE_STEP_NM - tooShortByNm)
                .toArray();
    }

    private static double[] transmission(double... paths) {
        double[] fine = new double[FINE_POINTS];
        Arrays.setAll(fine, i -> Math.exp(-paths[0] * GASES[0][i] - paths[1] * GASES[1][i] - paths[2] * GASES[2][i]));
        double slitArea = Arrays.stream(SLIT).sum();
        double[] blurred = new double[PIXELS];
        for (int pixel = 0; pixel < PIXELS; pixel++) {
            for (int point = 0; point < SLIT.length; point++) {
                blurred[pixel] += SLIT[point] * fine[pixel * POINTS_PER_PIXEL + point];
            }
            blurred[pixel] /= slitArea;
        }
        return blurred;
    }

    /** Lorentz lines of random places and strengths. */
    private static double[] band(double fromNm, double toNm, int lines, double strongest, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] depth = new double[FINE_POINTS];
        for (int line = 0; line < lines; line++) {
            double centreNm = random.nextDouble(fromNm, toNm);
            double strength = strongest * random.nextDouble(0.1, 1);
            for (int i = 0; i < FINE_POINTS; i++) {
                depth[i] += strength / (1 + Math.pow((FIRST_NM + i * FINE_STEP_NM - centreNm) / 0.05, 2));
            }
        }
        return depth;
    }
}
