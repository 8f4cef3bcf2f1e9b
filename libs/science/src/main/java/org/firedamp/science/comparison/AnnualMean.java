package org.firedamp.science.comparison;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What an annual mean says about some shafts in a shorter time. Its error is how far they stray from it. */
public final class AnnualMean {
    // Krautwurst et al. 2021, Sect. 4: hourly rates swing by up to 70 % for a shaft and 30 % for a mine. Taken as 2σ.
    private static final double SHAFT_SWING = 0.35;
    private static final double MINE_SWING = 0.15;
    // Andersen et al. 2023: the in-mine means of five shafts miss their even shares of E-PRTR by 39 % rms.
    private static final double UNEVEN_SHARE = 0.39;
    private static final double DAYS_PER_MONTH = 30.4;

    private final LocalDate firstDay;
    private final double days;

    /** For a measurement over this time. */
    public AnnualMean(Instant start, Instant end) {
        firstDay = LocalDate.ofInstant(start, ZoneOffset.UTC);
        days = Duration.between(start, end).toSeconds() / 86_400.0;
    }

    /** Sources of one mine, each with an annual mean of its own. */
    public CorrelatedRate ofSources(Map<String, Double> kgPerHourBySource) {
        return lognormal(total(kgPerHourBySource), swings(kgPerHourBySource));
    }

    /** Some of a mine's shafts, each of which is given the same mean. */
    public CorrelatedRate ofEvenShares(double shaftKgPerHour, Set<String> measured, Set<String> shafts) {
        if (measured.isEmpty() || !shafts.containsAll(measured)) {
            throw new IllegalArgumentException("cannot take " + measured + " of the shafts " + shafts);
        }
        Map<String, Double> shares = new TreeMap<>();
        measured.forEach(shaft -> shares.put(shaft, shaftKgPerHour));
        // What one shaft has above its share the others lack, so the errors of all shafts cancel.
        int n = shafts.size();
        double spread = n == 1 ? 0 : UNEVEN_SHARE * shaftKgPerHour * Math.sqrt(n / (n - 1.0));
        double seen = (double) measured.size() / n;
        ErrorParts uneven = ErrorParts.sum(shafts.stream()
                .map(shaft -> ErrorParts.of("share " + shaft, spread * ((measured.contains(shaft) ? 1 : 0) - seen)))
                .toList());
        return lognormal(total(shares), swings(shares).plus(uneven));
    }

    /** A whole region, which is taken to swing no less than a mine. */
    public CorrelatedRate ofRegion(String region, double kgPerHour) {
        return lognormal(kgPerHour, swing(region, MINE_SWING * kgPerHour));
    }

    private ErrorParts swings(Map<String, Double> kgPerHourBySource) {
        double rootSumOfSquares = Math.sqrt(kgPerHourBySource.values().stream()
                .mapToDouble(rate -> rate * rate)
                .sum());
        double relative = rootSumOfSquares == 0
                ? 0
                : Math.max(SHAFT_SWING, MINE_SWING * total(kgPerHourBySource) / rootSumOfSquares);
        return ErrorParts.sum(kgPerHourBySource.entrySet().stream()
                .map(source -> swing(source.getKey(), relative * source.getValue()))
                .toList());
    }

    /** Half of the variance is assumed to last a day and half a month, so one campaign does not average it away. */
    private ErrorParts swing(String source, double sigmaKgPerHour) {
        double half = sigmaKgPerHour / Math.sqrt(2);
        return ErrorParts.of("day " + firstDay + " " + source, half / Math.sqrt(Math.max(1, days)))
                .plus(ErrorParts.of(
                        "month " + YearMonth.from(firstDay) + " " + source,
                        half / Math.sqrt(Math.max(1, days / DAYS_PER_MONTH))));
    }

    private static CorrelatedRate lognormal(double kgPerHour, ErrorParts parts) {
        return new CorrelatedRate(
                UncertainRate.lognormal(kgPerHour, kgPerHour == 0 ? 0 : parts.sigmaKgPerHour() / kgPerHour), parts);
    }

    private static double total(Map<String, Double> kgPerHourBySource) {
        return kgPerHourBySource.values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }
}
