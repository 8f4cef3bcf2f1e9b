package org.firedamp.science.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One emitter's plume seen from above, as puffs that the wind carries off. Each moves at the mean speed of its methane,
 * which {@link VerticalMixing} spreads upwards through the sheared wind, so the mean flux is the emitter's rate.
 */
final class PuffTrain {
    private static final double RELEASE_STEP_S = 10;
    private static final double AGE_STEP_S = 20;
    private static final double LAGRANGIAN_TIME_S = 600;
    private static final int LEVELS = 40;

    /** Of the lateral variance, the share that moves whole puffs apart and so makes the plume patchy. */
    private static final double SCATTERED_SHARE = 0.4;

    /**
     * The large eddies, which all the plumes of a flight share.
     *
     * @param surges gather the methane of some minutes and thin that of others
     */
    record Eddies(RandomField meander, RandomField surges, double strength) {}

    private final Emitter emitter;
    private final double firstReleaseS;
    private final double scatteredShare;

    // By age.
    private final double[] travelledM;
    private final double[] driftM;
    private final double[] spreadM;

    // By puff.
    private final double[] massKg;
    private final double[] swing;
    private final double[] sideways;

    PuffTrain(
            Emitter emitter,
            Weather weather,
            VerticalMixing mixing,
            Eddies eddies,
            double furthestM,
            double lastS,
            SplittableRandom random) {
        this.emitter = emitter;
        scatteredShare = SCATTERED_SHARE * Math.min(1, eddies.strength());
        double reachM = Math.max(1000, 1.5 * (furthestM - emitter.downwindM()));
        int ages = (int) (reachM / weather.speedAt(50) / AGE_STEP_S) + 2;
        travelledM = new double[ages];
        driftM = new double[ages];
        spreadM = new double[ages];
        double sigmaV = weather.lateralIntensity() * weather.windSpeedMPerS();
        for (int age = 1; age < ages; age++) {
            carry(weather, mixing, age);
            // Taylor (1921).
            double scaled = age * AGE_STEP_S / LAGRANGIAN_TIME_S;
            spreadM[age] = sigmaV * LAGRANGIAN_TIME_S * Math.sqrt(2 * (scaled + Math.expm1(-scaled)));
        }
        firstReleaseS = -(ages - 1) * AGE_STEP_S;
        int puffs = (int) ((lastS - firstReleaseS) / RELEASE_STEP_S) + 1;
        massKg = new double[puffs];
        swing = new double[puffs];
        sideways = new double[puffs];
        double own = random.nextGaussian();
        for (int puff = 0; puff < puffs; puff++) {
            // The eddies ride with the air, so emitters in a line meet the same ones in turn.
            double airS = firstReleaseS + puff * RELEASE_STEP_S - emitter.downwindM() / weather.speedAt(300);
            massKg[puff] = emitter.rateKgPerHour()
                    / 3600
                    * RELEASE_STEP_S
                    * eddies.surges().factor(0.36 * eddies.strength(), airS / 110, emitter.leftM() / 2500, 0);
            swing[puff] =
                    Math.toRadians(3 * eddies.strength()) * eddies.meander().at(airS / 300, emitter.leftM() / 6000, 0);
            own = 0.6 * own + 0.8 * random.nextGaussian();
            sideways[puff] = own;
        }
    }

    private void carry(Weather weather, VerticalMixing mixing, int age) {
        double mass = 0;
        double along = 0;
        double drift = 0;
        for (int level = 0; level < LEVELS; level++) {
            double share = (level + 0.5) / LEVELS;
            double heightM = weather.boundaryLayerM() * share * share;
            double weight = share * mixing.secondsPerM2(travelledM[age - 1] + 50, heightM);
            double speed = weather.speedAt(heightM);
            mass += weight;
            along += weight * speed;
            drift += weight * speed * weather.driftAt(heightM);
        }
        travelledM[age] = travelledM[age - 1] + AGE_STEP_S * along / mass;
        driftM[age] = driftM[age - 1] + AGE_STEP_S * drift / mass;
    }

    double kgPerM2(double timeS, double downwindM, double leftM) {
        double x = downwindM - emitter.downwindM();
        double y = leftM - emitter.leftM();
        if (x <= 0 || Math.abs(y) > 1.2 * x + 300) {
            return 0;
        }
        int youngest = (int) ((timeS - firstReleaseS) / RELEASE_STEP_S);
        int nearest = Math.abs(Arrays.binarySearch(travelledM, 0.55 * x - 300) + 1);
        double sum = 0;
        for (int puff = youngest - (int) (Math.max(0, nearest - 1) * AGE_STEP_S / RELEASE_STEP_S); puff >= 0; puff--) {
            double age = (timeS - firstReleaseS - puff * RELEASE_STEP_S) / AGE_STEP_S;
            if (age >= travelledM.length - 1) {
                break;
            }
            double travelled = at(travelledM, age);
            double spread = at(spreadM, age);
            double variance = (1 - scatteredShare) * spread * spread + 50 * 50;
            double dx = x - travelled;
            double dy =
                    y - at(driftM, age) - swing[puff] * travelled - Math.sqrt(scatteredShare) * spread * sideways[puff];
            double exponent = (dx * dx + dy * dy) / (2 * variance);
            if (exponent < 10) {
                sum += massKg[puff] * Math.exp(-exponent) / (2 * Math.PI * variance);
            }
        }
        return sum;
    }

    private static double at(double[] byAge, double age) {
        int before = (int) age;
        return byAge[before] + (age - before) * (byAge[before + 1] - byAge[before]);
    }
}
