package org.firedamp.inventory.comparison;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.HourlyFigures;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.inventory.register.RegisterTotal;
import org.firedamp.science.comparison.AnnualMean;
import org.firedamp.science.comparison.CorrelatedRate;
import org.jspecify.annotations.Nullable;

/** Sets an estimate against an inventory: its hourly figures where it has them, or else its annual ones. */
final class AgainstInventory implements Records {
    private final InventoryType type;
    private final @Nullable Integer chosenYear;
    private final Lookups lookups;
    private final HourlyFigures hourly;
    private final MineShares mines;
    private final RegionShares regions;

    /** Without a chosen year, each estimate meets the figure of its own. */
    AgainstInventory(
            InventoryType type,
            @Nullable Integer chosenYear,
            Lookups lookups,
            HourlyFigures hourly,
            MineShares mines,
            RegionShares regions) {
        this.type = type;
        this.chosenYear = chosenYear;
        this.lookups = lookups;
        this.hourly = hourly;
        this.mines = mines;
        this.regions = regions;
    }

    @Override
    public Counterpart counterpart(Estimate estimate, Subject subject) {
        if (subject.region() == null && type.isGrid()) {
            return Counterpart.none(type.title()
                    + " is a grid, and a cell is no shaft or mine. Only a region's estimate can be set against it.");
        }
        Map<Integer, Double> ownYears = Years.of(estimate);
        Map<Integer, Double> years = chosenYear == null ? ownYears : Map.of(chosenYear, 1.0);
        List<String> caveats = new ArrayList<>();
        if (years.keySet().equals(ownYears.keySet())) {
            Optional<Counterpart> ofTheHour = hourlyFigures(estimate, subject);
            if (ofTheHour.isPresent()) {
                return ofTheHour.get();
            }
        } else {
            caveats.add("The figure is for " + chosenYear + ", as asked, but the estimate is from "
                    + Years.list(ownYears.keySet()) + ".");
        }
        caveats.add(
                0,
                "An annual mean says little about the time of a measurement. " + type.title()
                        + " states no error: the one given is how far emissions stray from their annual figure or their share of it.");
        List<Counterpart> parts = new ArrayList<>();
        years.forEach((year, weight) -> parts.add(
                annual(estimate, subject, year, ownYears.containsKey(year)).times(weight)));
        return Counterpart.sum(parts).noting(caveats);
    }

    private Counterpart annual(Estimate estimate, Subject subject, int year, boolean isOwnYear) {
        AnnualMean mean = new AnnualMean(estimate.start(), estimate.end());
        if (subject.region() != null) {
            return regions.of(estimate, subject.region(), type, year, mean);
        }
        MineShares.Time time = isOwnYear
                ? new MineShares.Time(year, estimate.start(), estimate.end(), mean)
                : new MineShares.Time(year, Years.startOf(year), Years.startOf(year + 1), mean);
        List<Counterpart> parts = new ArrayList<>();
        for (String mine : subject.mines()) {
            SortedMap<Integer, AnnualFigure> held = lookups.figuresOf(mine, type);
            AnnualFigure figure = held.get(year);
            if (figure == null) {
                return Counterpart.none(
                        type.title() + " has no figure for " + mine + " in " + year + "." + otherYears(held.keySet()));
            }
            parts.add(mines.of(figure, subject.sourcesOf(mine), subject.mine() != null, time));
        }
        return Counterpart.sum(parts);
    }

    static String otherYears(Collection<Integer> held) {
        return held.isEmpty() ? "" : " It has " + Years.list(held) + ": give 'year' to compare with one of those.";
    }

    private Optional<Counterpart> hourlyFigures(Estimate estimate, Subject subject) {
        if (subject.region() != null || subject.mine() != null) {
            return Optional.empty();
        }
        List<Counterpart> parts = new ArrayList<>();
        for (Source source : subject.sources()) {
            HourlyFigures.Mean mean = hourly.meanOver(type, source.id(), estimate.start(), estimate.end())
                    .orElse(null);
            if (mean == null || mean.coverage() < RecordRules.LEAST_COVERAGE) {
                return Optional.empty();
            }
            parts.add(Counterpart.of(
                    CorrelatedRate.systematic(
                            source.id(), mean.rateKgPerHour(), RecordRules.sigma(mean.rateKgPerHour(), null)),
                    Grounds.ofImports(
                            false,
                            mean.coverage(),
                            List.of(new RegisterTotal.Import(mean.inventory(), mean.inventoryName(), mean.sha256())),
                            List.of()),
                    mean.stepS()
                            > Math.max(
                                    3600,
                                    Duration.between(estimate.start(), estimate.end())
                                            .toSeconds()),
                    List.of(RecordRules.errorAssumed("The inventory's figures for this very time"))));
        }
        return Optional.of(Counterpart.sum(parts));
    }
}
