package org.firedamp.inventory.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.firedamp.inventory.comparison.Comparisons;
import org.firedamp.inventory.comparison.RecordRules;
import org.firedamp.inventory.comparison.Sentences;
import org.firedamp.inventory.comparison.Significance;
import org.firedamp.inventory.comparison.Verdict;
import org.firedamp.inventory.comparison.Years;
import org.firedamp.inventory.facility.SourceType;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.Basis;
import org.firedamp.science.comparison.Discrepancy;
import org.firedamp.science.comparison.UncertainRate;

/** Whether a register's figure is what the mine's own records add up to. */
final class SensorsAgainstRegister {
    /** Regulation (EU) 2024/1787, Art. 20(1), allows a report to be 5 % off. Taken as 2σ. */
    private static final double RELATIVE_SIGMA_OF_A_REPORT = 0.025;

    private SensorsAgainstRegister() {}

    /** Nothing where there are no records to add up. */
    static Optional<Check> check(MineYear mine, AnnualFigure whole) {
        // Where the register gives each source a figure, only sources with both are compared.
        List<AnnualFigure.OfSource> own = whole.sources().stream()
                .filter(figure -> mine.sources().stream()
                        .anyMatch(source -> source.id().equals(figure.source()) && source.records() != null))
                .toList();
        if (whole.sources().isEmpty()) {
            return mine.sensors().map(total -> check(mine, whole, total, List.of()));
        }
        List<SourceYear> matched = mine.sources().stream()
                .filter(source ->
                        own.stream().anyMatch(figure -> figure.source().equals(source.id())))
                .toList();
        List<String> caveats = matched.size() == mine.sources().size()
                        && own.size() == whole.sources().size()
                ? List.of()
                : List.of("Only the sources that have both records and a figure of their own are compared.");
        return SensorTotal.of(matched, 0).map(total -> check(mine, whole.summing(own), total, caveats));
    }

    private static Check check(MineYear mine, AnnualFigure figure, SensorTotal total, List<String> scope) {
        int year = mine.year();
        UncertainRate recorded =
                UncertainRate.normal(Years.kgPerHour(total.kt(), year), Years.kgPerHour(total.sigmaKt(), year));
        Discrepancy test = Discrepancy.between(
                recorded,
                UncertainRate.normal(figure.rateKgPerHour(), RELATIVE_SIGMA_OF_A_REPORT * figure.rateKgPerHour()));
        boolean whole = total.complete() && !mine.running();
        // A lower bound can show an excess, and nothing else.
        boolean tested = whole || test.higher();
        Optional<String> withheld = test.higher() ? Sentences.excessWithheld(List.of(figure)) : Optional.empty();
        Discrepancy standing = tested && withheld.isEmpty() ? test : null;
        boolean modelled = figure.basis() != Basis.REPORTED;
        List<String> caveats = new ArrayList<>(scope);
        caveats.addAll(figure.notes());
        caveats.add("The figure is allowed to be 5 % off.");
        if (!whole) {
            caveats.add("The records lack a source or much of the year, so their sum is a lower bound.");
        }
        if (mine.sourcesOfType(SourceType.DRAINAGE_STATION).isEmpty()) {
            caveats.add(
                    "No drainage station is registered. If the mine has one, its methane is in the figure and not in the records.");
        }
        mine.sources().stream()
                .filter(source -> source.records() != null && source.records().sigmaKt() == null)
                .forEach(source -> caveats.add(RecordRules.errorAssumed("The records of " + source.id())));
        String explanation = tested
                ? "The records' "
                        + Sentences.difference(
                                test,
                                recorded.kgPerHour(),
                                modelled ? "the modelled" : "the reported",
                                rate -> Sentences.kt(Years.kt(rate, year)))
                : "The records add up to " + Sentences.kt(total.kt())
                        + ", but lack a source or much of the year, so they cannot confirm the figure of "
                        + Sentences.kt(figure.ktPerYear()) + ".";
        return new Check(
                Comparisons.SHAFT_SENSORS,
                figure.type().id(),
                Verdict.of(standing),
                false,
                modelled,
                total.sources(),
                0,
                tested ? recorded.kgPerHour() : null,
                tested ? recorded.lower95KgPerHour() : null,
                tested ? recorded.upper95KgPerHour() : null,
                figure.rateKgPerHour(),
                standing == null ? null : Significance.of(standing),
                (mine.mine().simulated() ? "Simulated. " : "") + explanation + withheld.orElse(""),
                caveats,
                List.of(),
                List.of());
    }
}
