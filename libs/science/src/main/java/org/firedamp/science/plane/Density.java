package org.firedamp.science.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.firedamp.science.track.Samples;
import org.firedamp.science.units.Gas;

/**
 * The dry air on the plane. Over a drone's heights its density falls by about 1 %, which is allowed for.
 *
 * @param heightM at which the temperature and the pressure hold
 * @param unmeasured the parameters that stand in for what the flight did not measure
 */
record Density(double heightM, double temperatureK, double dryPressureHpa, List<String> unmeasured) {
    private static final double STANDARD_TEMPERATURE_K = 288.15;
    private static final double SCALE_HEIGHT_M = 10_000;

    static Density of(List<Leg> legs, PlaneSettings settings) {
        List<String> unmeasured = new ArrayList<>();
        double temperatureK = mean(legs, Samples::temperatureK);
        if (Double.isNaN(temperatureK)) {
            unmeasured.add("temperatureK");
            temperatureK = Objects.requireNonNullElse(settings.temperatureK(), STANDARD_TEMPERATURE_K);
        }
        double pressureHpa = mean(legs, Samples::pressureHpa);
        if (Double.isNaN(pressureHpa)) {
            unmeasured.add("pressureHpa");
            pressureHpa = Objects.requireNonNullElse(settings.pressureHpa(), Gas.STANDARD_PRESSURE_PA / 100);
        }
        double h2oPpm = mean(legs, Samples::h2oPpm);
        double dryShare = Double.isNaN(h2oPpm) ? 1 : 1 - 1e-6 * h2oPpm;
        return new Density(mean(legs, Samples::heightM), temperatureK, dryShare * pressureHpa, unmeasured);
    }

    private static double mean(List<Leg> legs, Function<Samples, double[]> column) {
        return Samples.mean(legs.stream()
                .mapToDouble(leg -> leg.mean(column.apply(leg.track())))
                .toArray());
    }

    double kgPerM3PerPpm(double atM) {
        return 1e-6
                * Gas.methaneDensityKgPerM3(100 * dryPressureHpa, temperatureK)
                * Math.exp((heightM - atM) / SCALE_HEIGHT_M);
    }

    /** The parameters that were needed and not given, for which the standard atmosphere was taken. */
    List<String> assumed(PlaneSettings settings) {
        return unmeasured.stream()
                .filter(name ->
                        (name.equals("temperatureK") ? settings.temperatureK() : settings.pressureHpa()) == null)
                .toList();
    }
}
