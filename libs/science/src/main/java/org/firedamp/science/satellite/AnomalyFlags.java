package org.firedamp.science.satellite;

import java.util.List;
import org.firedamp.science.estimate.Criteria;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.StandIns;

/** The quality criteria of a fit. */
final class AnomalyFlags {
    private static final int NAMED_NEIGHBOURS = 5;
    private static final double COARSE_CELL_KM = 25;

    private AnomalyFlags() {}

    static List<Flag> of(
            Basin basin, AnomalyFit fit, AnomalySettings settings, double logStretch, double detectionLimitKgPerHour) {
        Criteria criteria = new Criteria();
        criteria.under(
                "no-plume",
                "The anomaly does not stand out from the noise. Read the interval's top as an upper limit. It holds"
                        + " only if the winds' dates and directions and the prior's positions are right.",
                fit.rateKgPerHour,
                detectionLimitKgPerHour,
                "kg/h");
        Double prior = basin.priorTotalKgPerHour();
        if (prior != null && fit.rateKgPerHour < detectionLimitKgPerHour) {
            criteria.over(
                    "not-informed",
                    "The soundings could not have told the prior's total from no emission.",
                    detectionLimitKgPerHour,
                    prior,
                    "kg/h");
        }
        criteria.under(
                "few-days",
                "One of the two sectors has few days, so the weather of single days shows in the result.",
                Math.min(fit.sectors.days(0), fit.sectors.days(1)),
                20,
                "days");
        if (fit.rateKgPerHour >= detectionLimitKgPerHour) {
            criteria.over(
                    "sector-dependent",
                    "The rate changes with the choice of sectors. A source may be missing from the prior.",
                    100 * fit.sensitivities.sectorsKgPerHour() / fit.rateKgPerHour,
                    20,
                    "%");
        }
        criteria.over(
                "wind-extrapolated",
                "The winds do not reach windHeightM, and the log law bridged this ratio of heights.",
                Math.exp(logStretch),
                1.5,
                null);
        inputs(criteria, fit.data, settings);
        GriddedPrior grid = basin.grid();
        if (grid == null) {
            neighbours(criteria, basin, fit);
        } else {
            cells(criteria, grid, fit);
        }
        return criteria.missed();
    }

    private static void inputs(Criteria criteria, Overpasses data, AnomalySettings settings) {
        AnomalyDiagnostics.Counts counts = data.counts();
        criteria.over(
                "days-without-wind",
                "Days with soundings were left out for want of a wind. "
                        + data.winds().shortfall(),
                counts.daysWithoutWind(),
                0,
                "days");
        criteria.over(
                "calm-days",
                "Many days were left out as calm.",
                100.0 * counts.calmDays() / (counts.calmDays() + counts.daysUsed()),
                20,
                "%");
        criteria.over(
                "conflicting-soundings",
                "Soundings of one time and place differ, as those of two products do. The first of each was used.",
                counts.conflicting(),
                0,
                "soundings");
        StandIns.flagStandardAtmosphere(criteria, data.ground().isKnown() ? List.of() : List.of("pressureHpa"));
        if (settings.windSpeedMPerS() != null || settings.windFromDeg() != null) {
            criteria.add(Flag.of(
                    "stand-in-unused",
                    "windSpeedMPerS and windFromDeg were not used: the anomaly needs each day's own wind."));
        }
    }

    private static void cells(Criteria criteria, GriddedPrior grid, AnomalyFit fit) {
        criteria.over(
                "coarse-prior",
                "The prior's cells are too large to say where the plumes start, which adds to the error.",
                grid.cellSideM() / 1000,
                COARSE_CELL_KM,
                "km");
        if (!grid.others().isEmpty()) {
            criteria.add(new Flag(
                    "neighbours-subtracted",
                    "The plumes of the prior's other cells and sectors were taken off at their prior rates.",
                    fit.neighboursKgPerHour,
                    null,
                    "kg/h"));
        }
    }

    private static void neighbours(Criteria criteria, Basin basin, AnomalyFit fit) {
        List<String> rated = basin.neighbourIds(true);
        if (!rated.isEmpty()) {
            criteria.add(new Flag(
                    "neighbours-subtracted",
                    "The plumes of " + named(rated) + " were taken off at their prior rates.",
                    fit.neighboursKgPerHour,
                    null,
                    "kg/h"));
        }
        List<String> unrated = basin.neighbourIds(false);
        if (!unrated.isEmpty()) {
            criteria.add(Flag.of(
                    "neighbours-included",
                    "The prior has no rate for " + named(unrated) + ", so the total may hold their methane. Add them"
                            + " to the prior, or list them in silentSources."));
        }
    }

    private static String named(List<String> ids) {
        String first = String.join(", ", ids.subList(0, Math.min(ids.size(), NAMED_NEIGHBOURS)));
        return ids.size() > NAMED_NEIGHBOURS ? first + " and " + (ids.size() - NAMED_NEIGHBOURS) + " more" : first;
    }
}
