package org.firedamp.inventory.report;

import java.util.ArrayList;
import java.util.List;
import org.firedamp.inventory.comparison.Comparisons;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.service.identity.Caller;
import org.springframework.stereotype.Component;

/** Runs every test that a mine's year allows. */
@Component
final class Checks {
    private final Comparisons comparisons;

    Checks(Comparisons comparisons) {
        this.comparisons = comparisons;
    }

    /** Against the shaft records, and against each of these figures. The operator's own estimates are tested apart. */
    List<Check> of(MineYear mine, List<AnnualFigure> figures, Caller caller) {
        List<Estimate> own = mine.estimates().stream()
                .filter(estimate -> estimate.owner().equals(mine.mine().operator()))
                .toList();
        List<Estimate> independent = mine.estimates().stream()
                .filter(estimate -> !own.contains(estimate))
                .toList();
        List<Check> checks = new ArrayList<>(topDown(Check.TOP_DOWN, independent, mine, figures, caller));
        figures.forEach(figure -> SensorsAgainstRegister.check(mine, figure).ifPresent(checks::add));
        if (!own.isEmpty()) {
            checks.addAll(topDown(Check.OPERATOR, own, mine, figures, caller));
        }
        return checks;
    }

    private List<Check> topDown(
            String measuredBy, List<Estimate> estimates, MineYear mine, List<AnnualFigure> figures, Caller caller) {
        List<Check> checks = new ArrayList<>();
        comparisons
                .againstSensors(estimates, mine.filter(), caller)
                .forEach(finding -> checks.add(Check.of(measuredBy, Comparisons.SHAFT_SENSORS, finding, estimates)));
        for (AnnualFigure figure : figures) {
            String against = figure.type().id();
            checks.add(Check.of(
                    measuredBy,
                    against,
                    comparisons.overall(estimates, mine.filter(), against, mine.year(), caller),
                    estimates));
        }
        return checks;
    }
}
