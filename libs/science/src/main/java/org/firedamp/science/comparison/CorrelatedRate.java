package org.firedamp.science.comparison;

import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A rate that knows the causes of its error, and so can be added to others that share some of them. */
public record CorrelatedRate(UncertainRate rate, ErrorParts parts) {
    // An assumption: no study splits these methods' errors so. It keeps many flights from ever halving one's error.
    static final double VARIANCE_OF_ALL_FLIGHTS = 0.25;
    private static final double VARIANCE_OF_A_DAY = 0.25;

    /** A normal error with one cause, such as a sensor's calibration. */
    public static CorrelatedRate systematic(String cause, double kgPerHour, double sigmaKgPerHour) {
        return new CorrelatedRate(
                UncertainRate.normal(kgPerHour, sigmaKgPerHour), ErrorParts.of(cause, sigmaKgPerHour));
    }

    /** A top-down rate, which shares a part of its error with all others, and another with those of its day. */
    public static CorrelatedRate measured(UncertainRate rate, String flight, LocalDate day) {
        double sigma = rate.sigmaKgPerHour();
        return new CorrelatedRate(
                rate,
                ErrorParts.sum(List.of(
                        ErrorParts.of("method", sigma * Math.sqrt(VARIANCE_OF_ALL_FLIGHTS)),
                        ErrorParts.of("day " + day, sigma * Math.sqrt(VARIANCE_OF_A_DAY)),
                        ErrorParts.of(
                                "flight " + flight,
                                sigma * Math.sqrt(1 - VARIANCE_OF_ALL_FLIGHTS - VARIANCE_OF_A_DAY)))));
    }

    /** The interval's width shrinks with the error, and its skew with the error's square, as a lognormal's does. */
    public static CorrelatedRate sum(List<CorrelatedRate> all) {
        if (all.size() == 1) {
            return all.get(0);
        }
        ErrorParts parts =
                ErrorParts.sum(all.stream().map(CorrelatedRate::parts).toList());
        double kgPerHour = total(all, UncertainRate::kgPerHour);
        double up = total(all, UncertainRate::reachUp);
        double down = total(all, UncertainRate::reachDown);
        double ifAllShared = total(all, UncertainRate::sigmaKgPerHour);
        double sigma = parts.sigmaKgPerHour();
        double shrink = ifAllShared == 0 ? 1 : sigma / ifAllShared;
        double halfWidth = shrink * (up + down) / 2;
        double skew = shrink * Math.min(1, shrink) * (up - down) / 2;
        return new CorrelatedRate(
                new UncertainRate(kgPerHour, sigma, kgPerHour - halfWidth + skew, kgPerHour + halfWidth + skew), parts);
    }

    public CorrelatedRate times(double weight) {
        return new CorrelatedRate(rate.times(weight), parts.times(weight));
    }

    private static double total(List<CorrelatedRate> all, ToDoubleFunction<UncertainRate> figure) {
        return all.stream().map(CorrelatedRate::rate).mapToDouble(figure).sum();
    }
}
