package org.firedamp.inventory.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.service.identity.Caller;
import org.springframework.stereotype.Component;

/** Orders mines by the evidence that they emit more than they report. */
@Component
public final class Rankings {
    private record Judged(MineYear year, Judgement judgement) {
        /** A direct finding stands above an indicative one, however large that is. */
        int tier() {
            return switch (judgement.verdict()) {
                case HIGHER -> judgement.indicative() ? 1 : 0;
                case CONSISTENT -> 2;
                case LOWER -> 3;
                case NO_DATA -> 4;
            };
        }

        double score() {
            Check check = judgement.decidedBy();
            return check == null || check.test() == null ? 0 : check.test().standardScore();
        }

        double reportedKt() {
            return year.reported()
                    .or(() -> year.figures().stream().findFirst())
                    .map(AnnualFigure::ktPerYear)
                    .orElse(0.0);
        }
    }

    private final MineYears mineYears;
    private final Checks checks;

    Rankings(MineYears mineYears, Checks checks) {
        this.mineYears = mineYears;
        this.checks = checks;
    }

    /**
     * @param mines principal facilities
     * @param ofYear at least the year's estimates of these mines, as the caller may see them
     */
    public List<RankedMine> of(List<Facility> mines, int year, List<Estimate> ofYear, Caller caller) {
        List<Judged> ordered = mineYears.ofMany(mines, year, ofYear, caller).stream()
                .map(mine -> new Judged(
                        mine,
                        Judgement.of(
                                mine, checks.of(mine, mine.reported().stream().toList(), caller))))
                .sorted(Comparator.comparingInt(Judged::tier)
                        .thenComparing(judged -> -judged.score())
                        .thenComparing(judged -> -judged.reportedKt())
                        .thenComparing(judged -> judged.year().mine().id()))
                .toList();
        List<RankedMine> ranked = new ArrayList<>();
        for (Judged judged : ordered) {
            ranked.add(RankedMine.of(
                    judged.judgement().decidedBy() == null ? null : ranked.size() + 1,
                    judged.year(),
                    judged.judgement()));
        }
        return ranked;
    }
}
