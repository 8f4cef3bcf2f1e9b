package org.firedamp.inventory.report;

import java.util.ArrayList;
import java.util.List;
import org.firedamp.inventory.comparison.Comparisons;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.service.identity.Caller;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Runs every test that a mine's year allows. */
@Component
final class Checks {
    private final Comparisons comparisons;

    Checks(Comparisons comparisons) {
        this.comparisons = comparisons;
    }

    /** Against the shaft records, and against each of these figures. */
    List<Check> of(MineYear mine, List<AnnualFigure> figures, Caller caller) {
        List<Check> checks = new ArrayList<>();
        checks.add(topDown(mine, Comparisons.SHAFT_SENSORS, null, caller));
        for (AnnualFigure figure : figures) {
            SensorsAgainstRegister.check(mine, figure).ifPresent(checks::add);
            checks.add(topDown(mine, figure.type().id(), mine.year(), caller));
        }
        return checks;
    }

    private Check topDown(MineYear mine, String against, @Nullable Integer year, Caller caller) {
        return Check.of(against, comparisons.overall(mine.estimates(), mine.filter(), against, year, caller));
    }
}
