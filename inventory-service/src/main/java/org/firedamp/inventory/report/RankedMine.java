package org.firedamp.inventory.report;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Set;
import org.firedamp.inventory.comparison.Comparisons;
import org.firedamp.inventory.comparison.Flights;
import org.firedamp.inventory.comparison.Significance;
import org.firedamp.inventory.comparison.Verdict;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.register.AnnualFigure;
import org.jspecify.annotations.Nullable;

/** A mine's year in one line. */
@Schema(name = "RankedMine")
public record RankedMine(
        @Schema(description = "From 1, for the strongest evidence of under-reporting. Null without a verdict.")
        @Nullable
        Integer rank,

        String facility,
        String name,

        @Schema(description = "Where it likely lies, if its position is in doubt.") @Nullable
        Double lat,

        @Nullable Double lon,
        boolean positionInDoubt,
        boolean simulated,
        int year,
        Verdict verdict,

        @Schema(description = "True where it rests on snapshots against an annual figure.")
        boolean indicative,

        @Schema(description = "True where the verdict is of only some of the mine's shafts.")
        boolean partial,

        @Schema(description = "The deciding difference in standard deviations. Beyond ±1.96 it is a finding.") @Nullable
        Double standardScore,

        @Schema(description = "Of the deciding check: `top-down`, `operator` or `shaft-sensors`.") @Nullable
        String measuredBy,

        @Schema(description = "Of the deciding check: `shaft-sensors` or an inventory type.") @Nullable
        String against,

        @Schema(description = "Of the sources in the deciding check, which may not be all.") @Nullable
        Double measuredKgPerHour,

        @Nullable Double reportedKgPerHour,

        @Schema(description = "The smallest excess that the deciding check could have shown.") @Nullable
        Double detectableExcessKgPerHour,

        @Schema(
                description =
                        "The mine's size: its reported figure, or else its whole records, or else a modelled figure.")
        @Nullable
        Double ktPerYear,

        @Schema(description = "An inventory type, or `shaft-sensors`.") @Nullable
        String ktPerYearFrom,

        @Schema(description = "The year's flights and overpasses, without detected plumes.")
        int flights,

        @Schema(description = "The overpasses that detected a plume.")
        int detectedPlumes,

        String headline) {

    private record Size(double kt, String from) {
        static Size of(AnnualFigure figure) {
            return new Size(figure.ktPerYear(), figure.type().id());
        }
    }

    static RankedMine of(@Nullable Integer rank, MineYear year, Judgement judgement) {
        Facility mine = year.mine();
        Facility.PositionDoubt doubt = mine.positionDoubt();
        Check check = judgement.decidedBy();
        Significance test = check == null ? null : check.test();
        Size size = year.reported()
                .map(Size::of)
                .or(() -> year.sensors()
                        .filter(total -> total.complete() && !year.running())
                        .map(total -> new Size(total.kt(), Comparisons.SHAFT_SENSORS)))
                .or(() -> year.figures().stream().findFirst().map(Size::of))
                .orElse(null);
        return new RankedMine(
                rank,
                mine.id(),
                mine.name(),
                doubt == null ? mine.lat() : Double.valueOf(doubt.likelyLat()),
                doubt == null ? mine.lon() : Double.valueOf(doubt.likelyLon()),
                doubt != null,
                mine.simulated(),
                year.year(),
                judgement.verdict(),
                judgement.indicative(),
                check != null && year.shaftsIn(check) < year.shafts(),
                test == null ? null : test.standardScore(),
                check == null ? null : check.measuredBy(),
                check == null ? null : check.against(),
                check == null ? null : check.measuredKgPerHour(),
                check == null ? null : check.reportedKgPerHour(),
                test == null ? null : test.detectableExcessKgPerHour(),
                size == null ? null : size.kt(),
                size == null ? null : size.from(),
                flights(year, false),
                flights(year, true),
                judgement.headline());
    }

    private static int flights(MineYear year, boolean detectedPlumes) {
        return Set.copyOf(Flights.of(year.estimates().stream()
                                .filter(estimate -> estimate.detectedPlume() == detectedPlumes)
                                .toList())
                        .values())
                .size();
    }
}
