package org.firedamp.science.simulation;

import java.util.Random;
import org.firedamp.science.wind.Wind;

/**
 * One shaft's methane as Gaussian puffs that ride the mean wind of the boundary layer. They widen with a power of the
 * distance, stray from their line, and differ in mass.
 */
final class ShaftPuffs {
    private static final int MINUTES_APART = 2;
    private static final double REFERENCE_M = 30_000;
    private static final double GROWTH_EXPONENT = 0.85;

    /** The part of the plume's variance that lies in the puffs' straying, and not in their own size. */
    private static final double STRAYING_SHARE = 0.15;

    /** While a puff mixes upwards it moves with the slower air near the ground, and falls this far behind. */
    private static final double LAG_S = 90;

    private static final double MASS_SCATTER = 0.25;

    private final BasinAir air;
    private final double[] sigmaMByAge = new double[BasinAir.LAST_MINUTE - BasinAir.FIRST_MINUTE + 1];
    private final int count = sigmaMByAge.length / MINUTES_APART;
    private final double[] startEastM = new double[count];
    private final double[] startNorthM = new double[count];
    private final double[] kg = new double[count];
    private final double[] strayEast;
    private final double[] strayNorth;

    ShaftPuffs(NetworkScenario scenario, BasinAir air, double eastM, double northM, double kgPerHour, Random random) {
        this.air = air;
        for (int age = 0; age < sigmaMByAge.length; age++) {
            double distanceM = 60.0 * age * scenario.windSpeedMPerS();
            sigmaMByAge[age] =
                    100 + scenario.widthShare() * REFERENCE_M * Math.pow(distanceM / REFERENCE_M, GROWTH_EXPONENT);
        }
        strayEast = BasinAir.wander(count, Math.sqrt(STRAYING_SHARE), 8, random);
        strayNorth = BasinAir.wander(count, Math.sqrt(STRAYING_SHARE), 8, random);
        double[] surge = BasinAir.wander(count, MASS_SCATTER, 8, random);
        for (int puff = 0; puff < count; puff++) {
            int born = bornMinute(puff);
            Wind wind = air.wind(born);
            startEastM[puff] = eastM - air.eastM(born) - LAG_S * wind.eastMPerS();
            startNorthM[puff] = northM - air.northM(born) - LAG_S * wind.northMPerS();
            kg[puff] = kgPerHour * MINUTES_APART / 60 * Math.exp(surge[puff] - MASS_SCATTER * MASS_SCATTER / 2);
        }
    }

    double columnKgPerM2(double eastM, double northM, int minute) {
        double x = eastM - air.eastM(minute);
        double y = northM - air.northM(minute);
        double sum = 0;
        for (int puff = 0; puff < count && bornMinute(puff) < minute; puff++) {
            double sigmaM = sigmaMByAge[minute - bornMinute(puff)];
            double east = startEastM[puff] + sigmaM * strayEast[puff] - x;
            double north = startNorthM[puff] + sigmaM * strayNorth[puff] - y;
            double twiceVariance = 2 * (1 - STRAYING_SHARE) * sigmaM * sigmaM;
            double squared = east * east + north * north;
            if (squared < 10 * twiceVariance) {
                sum += kg[puff] / (Math.PI * twiceVariance) * Math.exp(-squared / twiceVariance);
            }
        }
        return sum;
    }

    private static int bornMinute(int puff) {
        return BasinAir.FIRST_MINUTE + MINUTES_APART * puff;
    }
}
