package org.firedamp.science.simulation;

import java.util.SplittableRandom;

/** One emitter's plume. Every fluctuation moves methane or has a mean of one, so the mean flux is the emitter's rate. */
final class Plume {
    private static final double MEANDER_TIME_S = 90;
    private static final double SURGE_TIME_S = 400;

    private final Emitter emitter;
    private final Weather weather;
    private final Turbulence turbulence;
    private final VerticalMixing mixing;
    private final RandomField meander;
    private final RandomField looping;
    private final RandomField patches;
    private final RandomField puffs;
    private final RandomField surges;

    /** The meander is passed in because the same large eddies steer all the plumes of a flight. */
    Plume(Emitter emitter, Weather weather, Turbulence turbulence, RandomField meander, SplittableRandom random) {
        this.emitter = emitter;
        this.weather = weather;
        this.turbulence = turbulence;
        this.meander = meander;
        mixing = new VerticalMixing(weather, emitter.heightM());
        looping = new RandomField(random);
        patches = new RandomField(random);
        puffs = new RandomField(random);
        surges = new RandomField(random);
    }

    double kgPerM3(double timeS, double downwindM, double leftM, double heightM) {
        double x = downwindM - emitter.downwindM();
        if (x <= 1) {
            return 0;
        }
        double sigmaM = weather.lateralIntensity() * x / Math.sqrt(1 + x / 8000);
        // The air at this height has spent about half its way lower down.
        double y = leftM - emitter.leftM() - x * weather.driftAt((heightM + emitter.heightM()) / 2);
        double swingM = x * Math.toRadians(turbulence.meanderDeg());
        if (Math.abs(y) > 6 * sigmaM + 4 * swingM) {
            return 0;
        }
        double releasedS = timeS - x / weather.windSpeedMPerS();
        y -= swingM * meander.at(releasedS / MEANDER_TIME_S, emitter.leftM() / 2000, emitter.downwindM() / 2000);
        double across = Math.exp(-y * y / (2 * sigmaM * sigmaM)) / (Math.sqrt(2 * Math.PI) * sigmaM);
        double mixedM = x * Math.exp(turbulence.looping() * looping.at(releasedS / MEANDER_TIME_S));
        return emitter.rateKgPerHour()
                / 3600
                * across
                * mixing.secondsPerM2(mixedM, heightM)
                * patches.factor(turbulence.patchiness(), releasedS / 5, 5 * y / sigmaM, 5 * heightM / sigmaM)
                * puffs.factor(turbulence.puffiness(), releasedS / 40, y / (3 * sigmaM), heightM / sigmaM)
                * surges.factor(turbulence.surging(), releasedS / SURGE_TIME_S, 0, 0);
    }
}
