package org.firedamp.science.comparison;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * An error as its independent causes, each with its signed effect at one standard deviation. Where rates are added or
 * averaged, a cause that they share adds up and does not shrink.
 */
public final class ErrorParts {
    public static final ErrorParts NONE = new ErrorParts(Map.of());

    private final Map<String, Double> kgPerHourByCause;

    private ErrorParts(Map<String, Double> kgPerHourByCause) {
        this.kgPerHourByCause = kgPerHourByCause;
    }

    public static ErrorParts of(String cause, double kgPerHour) {
        return new ErrorParts(Map.of(cause, kgPerHour));
    }

    public static ErrorParts sum(List<ErrorParts> all) {
        Map<String, Double> sum = new TreeMap<>();
        all.forEach(parts -> parts.kgPerHourByCause.forEach((cause, effect) -> sum.merge(cause, effect, Double::sum)));
        return new ErrorParts(sum);
    }

    public ErrorParts plus(ErrorParts other) {
        return sum(List.of(this, other));
    }

    public ErrorParts times(double factor) {
        Map<String, Double> scaled = new TreeMap<>();
        kgPerHourByCause.forEach((cause, effect) -> scaled.put(cause, effect * factor));
        return new ErrorParts(scaled);
    }

    public double sigmaKgPerHour() {
        return Math.sqrt(kgPerHourByCause.values().stream()
                .mapToDouble(effect -> effect * effect)
                .sum());
    }
}
