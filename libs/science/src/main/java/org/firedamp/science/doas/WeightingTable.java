package org.firedamp.science.doas;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.firedamp.science.estimate.MethodFailure;

/**
 * A radiative transfer model's reference spectra and weighting functions, at the instrument's resolution, on a full grid
 * of solar zenith angle, ground elevation and wavelength. A gas's weighting function is the change of the radiance's
 * natural logarithm per relative change of its whole profile, so it is negative in its lines.
 */
public final class WeightingTable {
    static final int REFERENCE = 0;
    static final int CH4 = 1;
    static final int CO2 = 2;

    /** This far beyond the grid moves the gases' ratio by under 0.1 % (Krautwurst et al. 2021, Table A2). */
    private static final double ZENITH_MARGIN_DEG = 2;

    private static final double ELEVATION_MARGIN_M = 30;
    private static final int FEWEST_WAVELENGTHS = 30;

    /**
     * Rows in any order.
     *
     * @param others the weighting functions of anything else to fit, such as water vapour or temperature
     */
    public record Rows(
            double[] solarZenithDeg,
            double[] groundElevationM,
            double[] wavelengthNm,
            double[] referenceRadiance,
            double[] ch4,
            double[] co2,
            List<double[]> others) {}

    final double[] wavelengthNm;

    private final double[] zenithDeg;
    private final double[] elevationM;

    /** By zenith angle, elevation, series and wavelength. The first series is the reference's logarithm. */
    private final double[][][][] nodes;

    /** Throws {@link MethodFailure} unless every point of the grid has one row, with every value. */
    public WeightingTable(Rows rows) {
        zenithDeg = axis(rows.solarZenithDeg());
        elevationM = axis(rows.groundElevationM());
        wavelengthNm = axis(rows.wavelengthNm());
        int count = rows.wavelengthNm().length;
        if ((long) zenithDeg.length * elevationM.length * wavelengthNm.length != count
                || wavelengthNm.length < FEWEST_WAVELENGTHS) {
            throw new MethodFailure("The weighting-function table has " + count + " rows for " + zenithDeg.length
                    + " solar zenith angles, " + elevationM.length + " ground elevations and " + wavelengthNm.length
                    + " wavelengths. It needs one row for each combination, and " + FEWEST_WAVELENGTHS
                    + " wavelengths or more.");
        }
        nodes = new double[zenithDeg.length][elevationM.length]
                [CO2 + 1 + rows.others().size()][wavelengthNm.length];
        boolean[] filled = new boolean[count];
        for (int row = 0; row < count; row++) {
            int zenith = Arrays.binarySearch(zenithDeg, rows.solarZenithDeg()[row]);
            int elevation = Arrays.binarySearch(elevationM, rows.groundElevationM()[row]);
            int pixel = Arrays.binarySearch(wavelengthNm, rows.wavelengthNm()[row]);
            if (zenith < 0 || elevation < 0 || pixel < 0) {
                throw faulty(rows, row, "lacks one of those three");
            }
            int point = (zenith * elevationM.length + elevation) * wavelengthNm.length + pixel;
            if (filled[point]) {
                throw faulty(rows, row, "is there twice");
            }
            filled[point] = true;
            double[][] node = nodes[zenith][elevation];
            node[REFERENCE][pixel] = Math.log(rows.referenceRadiance()[row]);
            node[CH4][pixel] = rows.ch4()[row];
            node[CO2][pixel] = rows.co2()[row];
            for (int other = 0; other < rows.others().size(); other++) {
                node[CO2 + 1 + other][pixel] = rows.others().get(other)[row];
            }
            if (Arrays.stream(node).anyMatch(series -> !Double.isFinite(series[pixel]))) {
                throw faulty(rows, row, "lacks a weighting function, or a reference radiance above zero");
            }
        }
        requireAbsorbing("methane", CH4);
        requireAbsorbing("carbon dioxide", CO2);
    }

    int series() {
        return nodes[0][0].length;
    }

    /** The series at one geometry: linear in the sun's air mass and in elevation. Nothing outside the grid. */
    Optional<double[][]> at(double solarZenithDeg, double groundElevationM) {
        if (!within(zenithDeg, solarZenithDeg, ZENITH_MARGIN_DEG)
                || !within(elevationM, groundElevationM, ELEVATION_MARGIN_M)) {
            return Optional.empty();
        }
        double zenith =
                index(Arrays.stream(zenithDeg).map(WeightingTable::airMass).toArray(), airMass(solarZenithDeg));
        double elevation = index(elevationM, groundElevationM);
        double[][] mixed = new double[series()][wavelengthNm.length];
        for (int z = (int) zenith; z <= Math.ceil(zenith); z++) {
            for (int e = (int) elevation; e <= Math.ceil(elevation); e++) {
                double weight = (1 - Math.abs(zenith - z)) * (1 - Math.abs(elevation - e));
                for (int series = 0; series < mixed.length; series++) {
                    for (int pixel = 0; pixel < wavelengthNm.length; pixel++) {
                        mixed[series][pixel] += weight * nodes[z][e][series][pixel];
                    }
                }
            }
        }
        return Optional.of(mixed);
    }

    String describe() {
        return String.format(
                Locale.ROOT,
                "solar zenith angles of %.1f to %.1f°, ground elevations of %.0f to %.0f m and %.1f to %.1f nm",
                zenithDeg[0],
                zenithDeg[zenithDeg.length - 1],
                elevationM[0],
                elevationM[elevationM.length - 1],
                wavelengthNm[0],
                wavelengthNm[wavelengthNm.length - 1]);
    }

    /**
     * Scaling a gas by one part deepens its lines by about as much as they are deep. This catches a function with the
     * wrong sign, or one of the radiance itself and not of its logarithm.
     */
    private void requireAbsorbing(String gas, int series) {
        double[][] node = nodes[0][0];
        double deepest = Arrays.stream(node[series]).min().orElseThrow();
        double depth = Arrays.stream(node[REFERENCE]).max().orElseThrow()
                - Arrays.stream(node[REFERENCE]).min().orElseThrow();
        if (Arrays.stream(node[series]).sum() >= 0 || -deepest > 2 * depth) {
            throw new MethodFailure(
                    "The weighting function of " + gas + " does not fit the reference spectrum. It must be"
                            + " the change of ln(radiance) per relative change of the gas's profile, which is negative in its lines.");
        }
    }

    private static MethodFailure faulty(Rows rows, int row, String fault) {
        return new MethodFailure("In the weighting-function table, the row for " + rows.solarZenithDeg()[row] + "°, "
                + rows.groundElevationM()[row] + " m and " + rows.wavelengthNm()[row] + " nm " + fault
                + ". Correct it.");
    }

    private static double[] axis(double[] values) {
        return Arrays.stream(values)
                .filter(Double::isFinite)
                .sorted()
                .distinct()
                .toArray();
    }

    private static double airMass(double zenithDeg) {
        return 1 / Math.cos(Math.toRadians(Math.min(89, zenithDeg)));
    }

    private static boolean within(double[] axis, double value, double margin) {
        return value >= axis[0] - margin && value <= axis[axis.length - 1] + margin;
    }

    /** The fractional place on an axis, held at its ends. */
    private static double index(double[] axis, double value) {
        int next = (int)
                IntStream.range(0, axis.length).filter(i -> axis[i] < value).count();
        return next == 0 || next == axis.length
                ? Math.max(0, next - 1)
                : next - 1 + (value - axis[next - 1]) / (axis[next] - axis[next - 1]);
    }
}
