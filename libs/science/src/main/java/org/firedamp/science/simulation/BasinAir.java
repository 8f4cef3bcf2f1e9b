package org.firedamp.science.simulation;

import java.util.Random;
import org.firedamp.science.wind.Wind;

/** The true air over a basin, minute by minute from three hours before midnight: its wind and its background. */
final class BasinAir {
    static final int FIRST_MINUTE = -180;
    static final int LAST_MINUTE = 17 * 60;

    private static final double SHEAR_EXPONENT = 0.08;
    private static final double VEER_DEG = 8;

    private final double layerM;
    private final Wind[] winds = new Wind[LAST_MINUTE - FIRST_MINUTE + 1];
    private final double[] eastM = new double[winds.length];
    private final double[] northM = new double[winds.length];
    private final Wave[] waves;

    /** A ripple of the background that is frozen into the air. */
    private record Wave(double ppb, double eastPerM, double northPerM, double phase) {}

    BasinAir(NetworkScenario scenario, Random random) {
        layerM = scenario.boundaryLayerM();
        double[] swingDeg = wander(winds.length, 1.5, 45, random);
        double[] gust = wander(winds.length, 0.03, 45, random);
        double phase = random.nextDouble(2 * Math.PI);
        for (int i = 0; i < winds.length; i++) {
            double hour = (FIRST_MINUTE + i) / 60.0;
            winds[i] = Wind.from(
                    scenario.windSpeedMPerS() * (1 + 0.1 * Math.sin(phase + hour * Math.PI / 9) + gust[i]),
                    scenario.windFromDeg() + scenario.turnDeg() * (Math.max(5, hour) - 12) / 12 + swingDeg[i]);
            if (i > 0) {
                eastM[i] = eastM[i - 1] + 60 * winds[i].eastMPerS();
                northM[i] = northM[i - 1] + 60 * winds[i].northMPerS();
            }
        }
        double downwindRad = Math.toRadians(scenario.windFromDeg() + 180);
        waves = new Wave[] {
            wave(3, 300_000, downwindRad + 0.2 * random.nextGaussian(), random),
            wave(0.7, 400_000, random.nextDouble(2 * Math.PI), random),
            wave(0.3, 60_000, random.nextDouble(2 * Math.PI), random)
        };
    }

    /** A stationary first-order random walk. */
    static double[] wander(int length, double sigma, double memorySteps, Random random) {
        double kept = Math.exp(-1 / memorySteps);
        double[] values = new double[length];
        values[0] = sigma * random.nextGaussian();
        for (int i = 1; i < length; i++) {
            values[i] = kept * values[i - 1] + sigma * Math.sqrt(1 - kept * kept) * random.nextGaussian();
        }
        return values;
    }

    /** The mean of the boundary layer. */
    Wind wind(int minute) {
        return winds[minute - FIRST_MINUTE];
    }

    /** A power law that veers with height, under a stronger wind from another side. */
    Wind wind(int minute, double heightM) {
        Wind mean = wind(minute);
        double share = heightM / layerM;
        return share > 1
                ? Wind.from(1.6 * mean.speedMPerS(), mean.fromDeg() + 35)
                : Wind.from(
                        mean.speedMPerS() * (1 + SHEAR_EXPONENT) * Math.pow(share, SHEAR_EXPONENT),
                        mean.fromDeg() + VEER_DEG * (share - 0.5));
    }

    /** How far the air has moved since the first minute. */
    double eastM(int minute) {
        return eastM[minute - FIRST_MINUTE];
    }

    double northM(int minute) {
        return northM[minute - FIRST_MINUTE];
    }

    double backgroundPpb(double x, double y, int minute) {
        double ppb = 1880;
        for (Wave wave : waves) {
            ppb += wave.ppb()
                    * Math.sin(wave.phase()
                            + wave.eastPerM() * (x - eastM(minute))
                            + wave.northPerM() * (y - northM(minute)));
        }
        return ppb;
    }

    private static Wave wave(double ppb, double lengthM, double bearingRad, Random random) {
        double perM = 2 * Math.PI / lengthM;
        return new Wave(ppb, perM * Math.sin(bearingRad), perM * Math.cos(bearingRad), random.nextDouble(2 * Math.PI));
    }
}
