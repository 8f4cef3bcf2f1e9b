package org.firedamp.science.satellite;

import java.util.List;
import java.util.Map;
import org.firedamp.science.estimate.Budget;
import org.firedamp.science.estimate.Interval;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.estimate.Source;
import org.firedamp.science.track.TimeSpan;

/**
 * A basin's total from years of columns (Tu et al. 2022, "Quantifying hard coal mines CH4 emissions from TROPOMI and
 * IASI observations using high-resolution CAMS forecast data and the wind-assigned anomaly method", sections 2.3 and
 * 3.3). A place's mean under one wind less that under the opposite wind keeps the plumes and loses whatever belongs to
 * the place. The slope of that anomaly on the one modelled from the prior scales the prior.
 */
public final class WindAssignedAnomaly {
    /** The log law's relative error for each factor of e in height that it bridges. */
    private static final double LOG_LAW_ERROR = 0.05;

    /** The systematic errors are stated and not estimated, so their tails are nearly normal. */
    private static final double SYSTEMATIC_DEGREES_OF_FREEDOM = 100;

    private static final String CONVENTION =
            " Is the direction in the wind datasets the one that the wind blows towards,"
                    + " or a mathematical angle from east? It must be the one it comes from, in degrees clockwise from north.";

    private WindAssignedAnomaly() {}

    /**
     * Throws {@link MethodFailure} where the data allows no honest number.
     *
     * @param neighbours other registered sources nearby
     * @param priorKgPerHour by id; needed for every source unless there is only one
     */
    public static AnomalyResult estimate(
            List<Source> sources,
            List<Source> neighbours,
            Map<String, Double> priorKgPerHour,
            Archive archive,
            AnomalySettings settings,
            Progress progress) {
        return estimate(
                new Basin(sources, neighbours, priorKgPerHour, settings.silentSources()), archive, settings, progress);
    }

    /** The total of a grid's scaled cells. The estimate names no sources. */
    public static AnomalyResult estimate(
            GriddedPrior prior, Archive archive, AnomalySettings settings, Progress progress) {
        return estimate(Basin.of(prior), archive, settings, progress);
    }

    private static AnomalyResult estimate(Basin basin, Archive archive, AnomalySettings settings, Progress progress) {
        Overpasses data = Overpasses.read(basin, archive, settings, part(progress, 0, 0.9));
        AnomalyFit fit = new AnomalyFit(basin, data, settings, part(progress, 0.9, 1));
        return new AnomalyResult(total(basin, fit, settings), AnomalyReport.of(basin, fit, settings));
    }

    static Progress part(Progress whole, double from, double to) {
        return (fraction, stage) -> whole.report(from + fraction * (to - from), stage);
    }

    /** An upper limit would clear the sources, so it is refused where their plume may only lie elsewhere. */
    private static void requireNoPlumeInOtherWinds(AnomalyFit fit) {
        if (fit.rateKgPerHour < 0 && fit.slope().isClear()) {
            throw new MethodFailure("The columns are higher upwind of the sources than downwind." + CONVENTION);
        }
        for (int turnDeg : new int[] {90, -90}) {
            if (fit.turned(turnDeg)
                    .filter(slope -> slope.kgPerHour() > Math.max(0, fit.rateKgPerHour) && slope.isClear())
                    .isPresent()) {
                throw new MethodFailure(
                        "No plume stands out down the wind, but a clear one does with the winds turned 90° "
                                + (turnDeg > 0 ? "clockwise." : "anticlockwise.") + CONVENTION
                                + " If it is, check the sources' positions, and whether the prior lacks a source.");
            }
        }
    }

    private static RateEstimate total(Basin basin, AnomalyFit fit, AnomalySettings settings) {
        List<DailyMeans.Day> days = fit.data.means().days();
        Sensitivities runs = fit.sensitivities;
        double rate = Math.max(0, fit.rateKgPerHour);
        double subtracted = fit.slope().neighboursErrorKgPerHour();
        double reach = fit.slope().reachKgPerHour(runs.sectorsKgPerHour());
        if (fit.rateKgPerHour < reach) {
            requireNoPlumeInOtherWinds(fit);
        }

        double logStretch = fit.data.winds().logStretch(days, settings.windHeightM());
        double windSpeed = Math.hypot(
                runs.windHeightKgPerHour(),
                rate * Math.hypot(settings.windSpeedErrorPercent() / 100, LOG_LAW_ERROR * logStretch));
        // Neighbours of unknown rate can only have added, so they widen the interval downwards alone.
        double unrated = Math.abs(fit.unratedNeighboursShare);
        double mayBeNeighbours = rate * unrated / (1 + unrated);
        Budget budget = new Budget(
                windSpeed,
                runs.sectorsKgPerHour(),
                fit.error.backgroundKgPerHour(),
                fit.error.instrumentKgPerHour(),
                runs.coneKgPerHour(),
                fit.error.turbulenceKgPerHour(),
                Math.hypot(runs.priorKgPerHour(), Math.hypot(subtracted, mayBeNeighbours / 2)));
        double scaling = Math.hypot(windSpeed, Math.hypot(runs.coneKgPerHour(), runs.priorKgPerHour()));
        Interval interval =
                Interval.lognormal(rate, scaling, SYSTEMATIC_DEGREES_OF_FREEDOM).widened(rate, reach, reach);
        return new RateEstimate(
                basin.grid() == null ? basin.sources().stream().map(Source::id).toList() : List.of(),
                TimeSpan.instant(days.get(0).firstS()),
                TimeSpan.instant(days.get(days.size() - 1).lastS()),
                rate,
                budget.sigmaKgPerHour(),
                interval.lowerKgPerHour() / (1 + unrated),
                interval.upperKgPerHour(),
                budget,
                AnomalyFlags.of(basin, fit, settings, logStretch, reach));
    }
}
