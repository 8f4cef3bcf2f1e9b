package org.firedamp.inventory.report;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.firedamp.inventory.comparison.Verdict;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.service.identity.Caller;
import org.springframework.stereotype.Component;

/** The verdict that a mine's report gives when no year is asked for. */
@Component
public final class LatestVerdicts {
    private final MineYears mineYears;
    private final Rankings rankings;
    private final Clock clock;

    LatestVerdicts(MineYears mineYears, Rankings rankings, Clock clock) {
        this.mineYears = mineYears;
        this.rankings = rankings;
        this.clock = clock;
    }

    /** Nothing for {@code no-data}. The estimates are the mine's own of all years, as the caller may see them. */
    public Optional<RankedMine> of(Facility mine, List<Estimate> estimates, Caller caller) {
        YearChoice latest =
                YearChoice.of(null, YearChoice.measuredIn(estimates), mineYears.yearsOf(mine, caller), clock);
        return rankings.of(List.of(mine), latest.year(), latest.ofTheYear(estimates), caller).stream()
                .filter(judged -> judged.verdict() != Verdict.NO_DATA)
                .findFirst();
    }
}
