package org.firedamp.science.satellite;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.units.Gas;
import org.jspecify.annotations.Nullable;

/**
 * The basin's mean ground level. Either of altitude and pressure follows from the other by the standard atmosphere, and
 * both are NaN where nothing tells them.
 */
record Ground(double altitudeM, double pressureHpa) {
    private static final double SEA_LEVEL_HPA = Gas.STANDARD_PRESSURE_PA / 100;
    private static final double LAPSE_PER_M = 0.0065 / 288.15;
    private static final double EXPONENT = 5.25588;
    private static final double DRY_AIR_KG_PER_MOL = 28.9644e-3;
    private static final double GRAVITY_M_PER_S2 = 9.80665;
    private static final double THINNEST_COLUMN_HPA = 100;

    static Ground of(List<Cell> cells, AnomalySettings settings) {
        double altitudeM = first(orNaN(settings.groundAltitudeM()), mean(cells, Cell::altitudeM));
        double pressureHpa = first(mean(cells, Cell::pressureHpa), orNaN(settings.pressureHpa()));
        return new Ground(
                first(altitudeM, standardAltitudeM(pressureHpa)), first(pressureHpa, standardPressureHpa(altitudeM)));
    }

    boolean isKnown() {
        return !Double.isNaN(pressureHpa);
    }

    /** The height above this ground of a level known by its altitude or else its pressure. */
    double heightM(double levelAltitudeM, double levelPressureHpa) {
        return Double.isNaN(levelAltitudeM)
                ? standardAltitudeM(levelPressureHpa) - standardAltitudeM(pressureHpa)
                : levelAltitudeM - altitudeM;
    }

    /** What a kilogram of methane over a square metre adds to the mean mole fraction of a cell's column. */
    double ppbPerKgPerM2(Cell cell, AnomalySettings settings) {
        double groundHpa = first(
                cell.pressureHpa(),
                orNaN(settings.pressureHpa()),
                standardPressureHpa(cell.altitudeM()),
                pressureHpa,
                SEA_LEVEL_HPA);
        double columnHpa = groundHpa - settings.columnTopHpa();
        if (columnHpa < THINNEST_COLUMN_HPA) {
            throw new MethodFailure("A ground pressure of " + Math.round(groundHpa) + " hPa leaves no column under "
                    + "columnTopHpa, " + Math.round(settings.columnTopHpa()) + " hPa. Check both.");
        }
        double airMolPerM2 = 100 * columnHpa / GRAVITY_M_PER_S2 / DRY_AIR_KG_PER_MOL;
        return 1e9 / Gas.METHANE_KG_PER_MOL / airMolPerM2;
    }

    private static double standardAltitudeM(double pressureHpa) {
        return (1 - Math.pow(pressureHpa / SEA_LEVEL_HPA, 1 / EXPONENT)) / LAPSE_PER_M;
    }

    private static double standardPressureHpa(double altitudeM) {
        return SEA_LEVEL_HPA * Math.pow(1 - LAPSE_PER_M * altitudeM, EXPONENT);
    }

    private static double mean(List<Cell> cells, ToDoubleFunction<Cell> value) {
        double sum = 0;
        double weights = 0;
        for (Cell cell : cells) {
            if (!Double.isNaN(value.applyAsDouble(cell))) {
                double weight = Basin.weightAt(
                        Math.hypot(cell.place().eastM(), cell.place().northM()));
                sum += weight * value.applyAsDouble(cell);
                weights += weight;
            }
        }
        return sum / weights;
    }

    private static double orNaN(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }

    private static double first(double... choices) {
        for (double choice : choices) {
            if (!Double.isNaN(choice)) {
                return choice;
            }
        }
        return Double.NaN;
    }
}
