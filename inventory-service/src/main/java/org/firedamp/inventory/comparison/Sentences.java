package org.firedamp.inventory.comparison;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.science.comparison.Discrepancy;

/** The words and numbers of a verdict. */
public final class Sentences {
    static final String ONLY_DETECTED_PLUMES =
            "Only detected plumes were seen. They are the moments of the highest emission, and cannot test an annual figure.";

    private Sentences() {}

    /** Goes on from a subject such as "The measured", with the measured amount. */
    public static String difference(
            Discrepancy test, double measuredKgPerHour, String other, DoubleFunction<String> amount) {
        double difference = test.differenceKgPerHour();
        String finding = amount.apply(measuredKgPerHour) + " is " + amount.apply(Math.abs(difference))
                + (difference < 0 ? " below " : " above ") + other + " " + amount.apply(measuredKgPerHour - difference);
        if (test.higher() || test.lower()) {
            return finding + ", which is more than the "
                    + amount.apply(
                            test.higher() ? test.detectableExcessKgPerHour() : test.detectableShortfallKgPerHour())
                    + " that the errors of both explain at 95 %.";
        }
        return finding + ", which the errors of both explain at 95 %. An excess under "
                + amount.apply(test.detectableExcessKgPerHour()) + " or a shortfall under "
                + amount.apply(test.detectableShortfallKgPerHour()) + " could not have been shown.";
    }

    /** Why an excess over these figures is no finding, if one of them may not be its mine's whole report. */
    public static Optional<String> excessWithheld(List<AnnualFigure> figures) {
        String lacking = figures.stream()
                .filter(figure -> figure.sources().isEmpty())
                .flatMap(figure -> figure.partsMissing().stream())
                .distinct()
                .collect(Collectors.joining(", "));
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of(" That is no finding, as the figure may lack " + lacking + ".");
    }

    public static String kgPerHour(double rate) {
        return String.format(Locale.ROOT, Math.abs(rate) < 100 ? "%.1f kg/h" : "%.0f kg/h", rate + 0.0);
    }

    public static String kt(double kt) {
        return String.format(Locale.ROOT, Math.abs(kt) < 10 ? "%.2f kt" : "%.1f kt", kt + 0.0);
    }

    /** Rounded down, so that what falls short of a limit never reads as reaching it. */
    public static String percent(double share) {
        return (int) (share * 100 + 1e-9) + " %";
    }

    public static String figureOf(InventoryType type) {
        return (type == InventoryType.POINTS ? "register" : type.label()) + " figure";
    }

    public static String count(int n, String noun) {
        return n + " " + noun + (n == 1 ? "" : "s");
    }
}
