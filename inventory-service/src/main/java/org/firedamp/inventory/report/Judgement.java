package org.firedamp.inventory.report;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.inventory.comparison.Sentences;
import org.firedamp.inventory.comparison.Verdict;
import org.firedamp.inventory.register.InventoryType;
import org.jspecify.annotations.Nullable;

/** The verdict on a mine's year, from the checks against its own records and its own report. */
@Schema(name = "MineVerdict")
record Judgement(
        Verdict verdict,

        @Schema(
                description =
                        "True where it rests on snapshots against an annual figure, which prove nothing by themselves.")
        boolean indicative,

        @Schema(description = "The verdict in one plain sentence.")
        String headline,

        @Schema(description = "The deciding test in figures, and what it does not cover.")
        String explanation,

        @Schema(description = "Null where the verdict is `no-data`.") @Nullable
        Check decidedBy) {

    static Judgement of(MineYear mine, List<Check> checks) {
        String register = mine.reported().map(figure -> figure.type().id()).orElse("");
        List<Check> tested = checks.stream()
                .filter(check -> check.test() != null
                        && !check.modelled()
                        && (check.ofSensors() || check.against().equals(register)))
                .toList();
        Check decisive = decisive(tested).orElse(null);
        String simulated = mine.mine().simulated() ? "Simulated. " : "";
        if (decisive == null) {
            return new Judgement(
                    Verdict.NO_DATA,
                    false,
                    simulated + "There is no verdict for " + mine.year() + ".",
                    whyNone(mine, checks, register) + whileClosed(mine),
                    null);
        }
        return new Judgement(
                decisive.verdict(),
                decisive.indicative(),
                simulated + headline(mine, decisive),
                decisive.explanation().replaceFirst("^Simulated\\. ", "")
                        + reach(mine, decisive, tested)
                        + whileClosed(mine),
                decisive);
    }

    private static Optional<Check> decisive(List<Check> tested) {
        // Where flights were held against the sensors and the sensors against the report, a snapshot against the
        // annual mean adds only the mine's own swings, unless it saw a source that they did not.
        List<Check> direct =
                tested.stream().filter(check -> !check.indicative()).toList();
        boolean linked = direct.stream().anyMatch(Check::bySensors);
        List<Check> weighed = tested.stream()
                .filter(check -> !check.indicative()
                        || !linked
                        || direct.stream()
                                .noneMatch(other -> other.byTopDown()
                                        && other.ofSensors()
                                        && other.sources().containsAll(check.sources())))
                .toList();
        Comparator<Check> strongest =
                Comparator.comparing(Check::indicative).thenComparing(check -> -Math.abs(score(check)));
        return Stream.of(Verdict.HIGHER, Verdict.LOWER, Verdict.CONSISTENT)
                .flatMap(verdict -> weighed.stream()
                        // The mine's own sensors and estimates can accuse it, and cannot clear it.
                        .filter(check -> check.verdict() == verdict && (verdict == Verdict.HIGHER || check.byTopDown()))
                        .min(strongest)
                        .stream())
                .findFirst();
    }

    private static double score(Check check) {
        return Objects.requireNonNull(check.test()).standardScore();
    }

    private static String headline(MineYear mine, Check check) {
        String report = check.ofSensors()
                ? "its shaft sensors recorded"
                : "its "
                        + Sentences.figureOf(
                                InventoryType.withId(check.against()).orElseThrow()) + " for " + mine.year();
        if (check.bySensors()) {
            return "The mine's own sensors recorded more methane than " + report + ".";
        }
        String where = mine.shaftsIn(check) == mine.shafts() ? "the mine" : "a part of the mine";
        String finding = switch (check.verdict()) {
            case HIGHER -> "More methane was measured at " + where + " than " + report;
            case LOWER -> "Less methane was measured at " + where + " than " + report;
            default ->
                "The methane measured at " + where + " does not differ significantly from "
                        + (check.ofSensors() ? "what " : "") + report;
        };
        return finding
                + (check.indicative() ? "; as snapshots against an annual figure, this is only indicative." : ".");
    }

    private static String reach(MineYear mine, Check decisive, List<Check> tested) {
        String reach = mine.shaftsIn(decisive) == mine.shafts()
                ? ""
                : " This covers " + mine.shaftsIn(decisive) + " of its " + mine.shafts() + " shafts.";
        if (!decisive.owners().isEmpty()) {
            reach += " The estimates were sent by the organisation"
                    + (decisive.owners().size() == 1 ? " " : "s ") + String.join(", ", decisive.owners()) + ".";
        }
        if (tested.stream().anyMatch(check -> check.bySensors() && check.verdict() == Verdict.LOWER)) {
            reach += " Its sensors add up to less than its annual figure.";
        }
        if (decisive.ofSensors() && tested.stream().allMatch(Check::ofSensors)) {
            reach += mine.reported().isEmpty()
                    ? " No register holds a reported figure to check."
                    : " The annual figure could not be tested: see the checks.";
        }
        return reach;
    }

    private static String whileClosed(MineYear mine) {
        return mine.emittingWhileClosed().isEmpty()
                ? ""
                : " Methane was measured at " + String.join(", ", mine.emittingWhileClosed())
                        + " while registered as not in use. No record answers to it, and it is in no test.";
    }

    private static String whyNone(MineYear mine, List<Check> checks, String register) {
        List<Check> bySensors = checks.stream()
                .filter(check -> check.bySensors() && check.against().equals(register))
                .toList();
        String ownWord = bySensors.stream().anyMatch(check -> check.verdict() == Verdict.CONSISTENT)
                ? " Its sensors agree with its report, but both are the mine's own word."
                : "";
        if (checks.stream().anyMatch(check -> check.measuredBy().equals(Check.OPERATOR))) {
            ownWord += " The operator's own estimates are tested apart, and cannot clear it.";
        }
        if (mine.estimates().stream()
                .allMatch(estimate -> estimate.owner().equals(mine.mine().operator()))) {
            return "There is no independent top-down estimate of the mine in " + mine.year() + " that this key may see."
                    + ownWord;
        }
        return checks.stream()
                        .filter(check -> check.byTopDown()
                                && (check.ofSensors() || check.against().equals(register)))
                        .map(check -> check.explanation().replaceFirst("^Simulated\\. ", ""))
                        .distinct()
                        .collect(Collectors.joining(" "))
                + (register.isEmpty() ? " No register holds a reported figure for " + mine.year() + "." : ownWord);
    }
}
