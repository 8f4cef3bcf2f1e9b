package org.firedamp.science.network;

import java.util.List;
import java.util.function.DoublePredicate;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.series.TimeSeries;

/**
 * A spectrometer at one place, as ten-minute means in the order of time.
 *
 * @param noisePpb of one sample
 * @param pressureHpa NaN if it was not measured
 */
record Station(String name, Position position, List<Mean> means, double noisePpb, double pressureHpa) {
    static final double MEAN_S = 600;

    /** Spectrometers this close see the same air. */
    private static final double SIDE_BY_SIDE_M = 1000;

    record Mean(double timeS, double xch4Ppb, int samples) {
        long slot() {
            return slotOf(timeS);
        }
    }

    static long slotOf(double timeS) {
        return (long) Math.floor(timeS / MEAN_S);
    }

    /** Whether this is the same spectrometer in the same place, on whichever day. */
    boolean isSameAs(Station other) {
        return name.equals(other.name) && position.equals(other.position);
    }

    boolean isBeside(Station other) {
        return position.distanceM(other.position) <= SIDE_BY_SIDE_M;
    }

    Station times(double factor) {
        return with(means.stream()
                .map(mean -> new Mean(mean.timeS(), factor * mean.xch4Ppb(), mean.samples()))
                .toList());
    }

    Station when(DoublePredicate timeS) {
        return with(means.stream().filter(mean -> timeS.test(mean.timeS())).toList());
    }

    TimeSeries series() {
        return new TimeSeries(
                means.stream().mapToDouble(Mean::timeS).toArray(),
                means.stream().mapToDouble(Mean::xch4Ppb).toArray());
    }

    /** The noise of a typical mean. */
    double meanNoisePpb() {
        return noisePpb
                / Math.sqrt(means.stream().mapToInt(Mean::samples).average().orElse(1));
    }

    private Station with(List<Mean> others) {
        return new Station(name, position, others, noisePpb, pressureHpa);
    }
}
