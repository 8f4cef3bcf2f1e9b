package org.firedamp.science.curtain;

import org.apache.commons.math3.stat.StatUtils;
import org.firedamp.science.track.Samples;
import org.firedamp.science.track.TimeSpan;

/** One straight, level pass of an aircraft, or one pass of a car across the wind. */
record Leg(int id, Samples samples) {
    static final int FEWEST_SAMPLES = 8;

    /** Leaves out dropouts: readings far below the background, which no plume explains. */
    static Leg of(int id, Samples samples) {
        double lowPpm = StatUtils.percentile(samples.ch4Ppm(), 20);
        double floorPpm = lowPpm - Math.max(0.2, 8 * (StatUtils.percentile(samples.ch4Ppm(), 40) - lowPpm));
        return new Leg(id, samples.where(i -> samples.ch4Ppm()[i] >= floorPpm));
    }

    double startS() {
        return samples.timeS()[0];
    }

    double endS() {
        return samples.timeS()[samples.size() - 1];
    }

    double heightM() {
        return Math.max(1, StatUtils.mean(samples.heightM()));
    }

    CurtainDiagnostics.Rejected rejected(String reason) {
        return new CurtainDiagnostics.Rejected(
                samples.track(), id, TimeSpan.instant(startS()), TimeSpan.instant(endS()), reason);
    }
}
