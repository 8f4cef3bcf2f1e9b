package org.firedamp.science.doas;

import static org.firedamp.science.doas.WeightingTable.CH4;
import static org.firedamp.science.doas.WeightingTable.CO2;
import static org.firedamp.science.doas.WeightingTable.REFERENCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.firedamp.science.doas.DoasSettings.Window;
import org.firedamp.science.track.TimeSpan;

/**
 * Fits ln I(λ) = ln I₀(λ′) + Σ (PSF − 1)·W(λ′) + P(λ) to one spectrum, where λ′ is λ shifted and squeezed. All is linear
 * but λ′, which Gauss-Newton steps find.
 */
final class SpectrumFit {
    private static final int MOST_STEPS = 12;
    private static final double SETTLED_NM = 2e-4;
    private static final double LEAST_LIT_SHARE = 0.8;
    private static final int PIXELS_PER_UNKNOWN = 3;
    private static final double WIDEST_PIECE_NM = 26;

    /** What came of a spectrum. */
    sealed interface Outcome permits Fitted, Refused {}

    /**
     * The profile scaling factors, and how well they fit.
     *
     * @param ratioError relative, one standard deviation, from the residual
     * @param residual root mean square, in the logarithm of the radiance
     * @param absorption the same of the two gases' lines
     */
    record Fitted(
            Spectrum spectrum,
            double ch4,
            double co2,
            double ratioError,
            double shiftNm,
            double residual,
            double absorption)
            implements Outcome {
        /** Eq. A2. */
        double ratio() {
            return ch4 / co2;
        }
    }

    record Refused(String reason) implements Outcome {}

    private record Pixel(double wavelengthNm, double logRadiance, int window, double place) {}

    private final double[] gridNm;
    private final double[][] model;
    private final List<Pixel> pixels = new ArrayList<>();
    private final int terms;

    // The unknowns are the weighting functions' factors, each window's polynomial, and the shift and squeeze.
    private final int firstTerm;
    private final int shift;
    private final int unknowns;

    private int offered;
    private double[] solution;
    private double shiftNm;
    private double squeezeNm;

    private SpectrumFit(Spectrum spectrum, double[] gridNm, double[][] model, DoasSettings settings) {
        this.gridNm = gridNm;
        this.model = model;
        // The table must reach as far as a pixel may shift.
        double fromNm = gridNm[0] + settings.maxShiftNm();
        Window covered =
                new Window(fromNm, Math.max(Math.nextUp(fromNm), gridNm[gridNm.length - 1] - settings.maxShiftNm()));
        terms = settings.polynomialDegree() + 1;
        int windows = 0;
        for (Window window : settings.fitWindows().isEmpty() ? pieces(covered) : settings.fitWindows()) {
            windows += addPixels(spectrum, covered, window, windows) ? 1 : 0;
        }
        firstTerm = model.length - 1;
        shift = firstTerm + windows * terms;
        unknowns = shift + (settings.maxShiftNm() > 0 ? 2 : 0);
        solution = new double[unknowns];
    }

    static Outcome of(Spectrum spectrum, WeightingTable table, DoasSettings settings) {
        if (!Double.isFinite(
                spectrum.lat() + spectrum.lon() + spectrum.solarZenithDeg() + spectrum.groundElevationM())) {
            return new Refused("no position, solar zenith angle or ground elevation");
        }
        return table.at(spectrum.solarZenithDeg(), spectrum.groundElevationM())
                .map(model -> new SpectrumFit(spectrum, table.wavelengthNm, model, settings)
                        .solve(spectrum, settings.maxShiftNm()))
                .orElse(new Refused("solar zenith angle or ground elevation outside the table"));
    }

    /** Fits a spectrum again, and keeps what a plot of the fit needs. */
    static Retrieval.FittedSpectrum shown(Fitted fitted, WeightingTable table, DoasSettings settings) {
        Spectrum spectrum = fitted.spectrum();
        double[][] model =
                table.at(spectrum.solarZenithDeg(), spectrum.groundElevationM()).orElseThrow();
        SpectrumFit fit = new SpectrumFit(spectrum, table.wavelengthNm, model, settings);
        fit.solve(spectrum, settings.maxShiftNm());
        return fit.series(spectrum);
    }

    private Retrieval.FittedSpectrum series(Spectrum spectrum) {
        double[][] design = design();
        int count = pixels.size();
        Retrieval.FittedSpectrum series = new Retrieval.FittedSpectrum(
                TimeSpan.instant(spectrum.timeS()),
                new double[count],
                new double[count],
                new double[count],
                new double[count]);
        for (int i = 0; i < count; i++) {
            Pixel pixel = pixels.get(i);
            double reference = pixel.logRadiance() - design[unknowns][i];
            series.wavelengthNm()[i] = pixel.wavelengthNm();
            series.measured()[i] = pixel.logRadiance() - sumOfTerms(design, i, firstTerm, shift);
            series.fitted()[i] = reference + sumOfTerms(design, i, 0, firstTerm);
            series.methane()[i] = sumOfTerms(design, i, CH4 - 1, CH4);
        }
        return series;
    }

    private double sumOfTerms(double[][] design, int pixel, int first, int end) {
        return IntStream.range(first, end)
                .mapToDouble(j -> solution[j] * design[j][pixel])
                .sum();
    }

    /** One polynomial over a whole band misses enough of the ground's colour for a gas's broad shape to take it up. */
    private static List<Window> pieces(Window all) {
        int count = (int) Math.ceil((all.toNm() - all.fromNm()) / WIDEST_PIECE_NM);
        double widthNm = (all.toNm() - all.fromNm()) / count;
        return IntStream.range(0, count)
                .mapToObj(i -> new Window(all.fromNm() + i * widthNm, all.fromNm() + (i + 1) * widthNm))
                .toList();
    }

    /** Says whether the window has more lit pixels than its polynomial takes up. */
    private boolean addPixels(Spectrum spectrum, Window covered, Window window, int index) {
        double[] wavelengthNm = spectrum.wavelengthNm();
        int[] inside = IntStream.range(0, wavelengthNm.length)
                .filter(i -> covered.holds(wavelengthNm[i]) && window.holds(wavelengthNm[i]))
                .toArray();
        offered += inside.length;
        int[] lit =
                Arrays.stream(inside).filter(i -> spectrum.radiance()[i] > 0).toArray();
        if (lit.length <= 2 * terms) {
            return false;
        }
        double fromNm =
                Arrays.stream(inside).mapToDouble(i -> wavelengthNm[i]).min().orElse(0);
        double toNm =
                Arrays.stream(inside).mapToDouble(i -> wavelengthNm[i]).max().orElse(0);
        for (int i : lit) {
            double place = 2 * (wavelengthNm[i] - fromNm) / (toNm - fromNm) - 1;
            pixels.add(new Pixel(wavelengthNm[i], Math.log(spectrum.radiance()[i]), index, place));
        }
        return true;
    }

    private Outcome solve(Spectrum spectrum, double maxShiftNm) {
        if (pixels.size() < LEAST_LIT_SHARE * offered) {
            return new Refused("too dark");
        }
        if (pixels.size() < PIXELS_PER_UNKNOWN * unknowns) {
            return new Refused("too few wavelengths inside the table and fitWindows");
        }
        for (int step = 0; step < MOST_STEPS; step++) {
            double[][] design = design();
            RealMatrix inverse;
            try {
                inverse = inverseOfNormalMatrix(design);
            } catch (NonPositiveDefiniteMatrixException singular) {
                return new Refused("the weighting functions and polynomials cannot be told apart in fitWindows");
            }
            solution = inverse.operate(IntStream.range(0, unknowns)
                    .mapToDouble(j -> dot(design[j], design[unknowns]))
                    .toArray());
            double movedNm = 0;
            if (unknowns > shift) {
                shiftNm += solution[shift];
                squeezeNm += solution[shift + 1];
                movedNm = Math.abs(solution[shift]) + Math.abs(solution[shift + 1]);
            }
            if (movedNm < SETTLED_NM) {
                return Math.abs(shiftNm) > maxShiftNm
                        ? new Refused("shifted by more than maxShiftNm")
                        : fitted(spectrum, design, inverse);
            }
        }
        return new Refused("the wavelength shift does not settle");
    }

    /** One column for each unknown, and last the values to fit. */
    private double[][] design() {
        double[][] columns = new double[unknowns + 1][pixels.size()];
        Stencil stencil = new Stencil(gridNm);
        double lastNm = gridNm[gridNm.length - 1];
        for (int i = 0; i < pixels.size(); i++) {
            Pixel pixel = pixels.get(i);
            double across = 2 * (pixel.wavelengthNm() - gridNm[0]) / (lastNm - gridNm[0]) - 1;
            stencil.moveTo(Math.max(gridNm[0], Math.min(lastNm, pixel.wavelengthNm() + shiftNm + squeezeNm * across)));
            double slope = stencil.slope(model[REFERENCE]);
            for (int series = CH4; series < model.length; series++) {
                columns[series - 1][i] = stencil.value(model[series]);
                slope += solution[series - 1] * stencil.slope(model[series]);
            }
            double power = 1;
            for (int term = 0; term < terms; term++) {
                columns[firstTerm + pixel.window() * terms + term][i] = power;
                power *= pixel.place();
            }
            if (unknowns > shift) {
                columns[shift][i] = slope;
                columns[shift + 1][i] = slope * across;
            }
            columns[unknowns][i] = pixel.logRadiance() - stencil.value(model[REFERENCE]);
        }
        return columns;
    }

    /** Scaled to a unit diagonal on the way, since the columns differ in size by orders of magnitude. */
    private RealMatrix inverseOfNormalMatrix(double[][] design) {
        double[] norms = IntStream.range(0, unknowns)
                .mapToDouble(j -> Math.sqrt(dot(design[j], design[j])) + 1e-150)
                .toArray();
        double[][] normal = new double[unknowns][unknowns];
        for (int j = 0; j < unknowns; j++) {
            for (int k = 0; k <= j; k++) {
                normal[j][k] = dot(design[j], design[k]) / norms[j] / norms[k];
                normal[k][j] = normal[j][k];
            }
        }
        RealMatrix inverse = new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false))
                .getSolver()
                .getInverse();
        for (int j = 0; j < unknowns; j++) {
            for (int k = 0; k < unknowns; k++) {
                inverse.multiplyEntry(j, k, 1 / (norms[j] * norms[k]));
            }
        }
        return inverse;
    }

    private Outcome fitted(Spectrum spectrum, double[][] design, RealMatrix inverse) {
        double squares = 0;
        double lines = 0;
        for (int i = 0; i < pixels.size(); i++) {
            double rest = design[unknowns][i];
            for (int j = 0; j < unknowns; j++) {
                rest -= solution[j] * design[j][i];
            }
            squares += rest * rest;
            lines += Math.pow(design[CH4 - 1][i] + design[CO2 - 1][i], 2);
        }
        double ch4 = 1 + solution[CH4 - 1];
        double co2 = 1 + solution[CO2 - 1];
        if (Math.abs(co2 - 1) > 0.3 || ch4 < 0.7) {
            // A cloud's top, or a table for another atmosphere. The proxy is linear only near the reference.
            return new Refused("the gases' lines are over 30 % off the table's");
        }
        double variance = squares / (pixels.size() - unknowns);
        double ratioVariance = inverse.getEntry(CH4 - 1, CH4 - 1) / (ch4 * ch4)
                + inverse.getEntry(CO2 - 1, CO2 - 1) / (co2 * co2)
                - 2 * inverse.getEntry(CH4 - 1, CO2 - 1) / (ch4 * co2);
        return new Fitted(
                spectrum,
                ch4,
                co2,
                Math.sqrt(variance * ratioVariance),
                shiftNm,
                Math.sqrt(variance),
                Math.sqrt(lines / pixels.size()));
    }

    private static double dot(double[] one, double[] other) {
        return new ArrayRealVector(one, false).dotProduct(new ArrayRealVector(other, false));
    }
}
