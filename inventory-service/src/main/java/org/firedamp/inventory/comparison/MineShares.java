package org.firedamp.inventory.comparison;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.shaft.ShaftRecords;
import org.firedamp.science.comparison.AnnualMean;
import org.firedamp.science.comparison.CorrelatedRate;
import org.firedamp.service.identity.Caller;

/** What a mine's annual figure says about those of its sources that were measured. */
final class MineShares {
    /** The figure's year, and the time in which a source must have been in use to have a share. */
    record Time(int year, Instant start, Instant end, AnnualMean mean) {}

    private final Lookups lookups;
    private final ShaftRecords records;
    private final Caller caller;
    private final Map<List<?>, Optional<Drainage>> drainageByMineAndYear = new HashMap<>();

    MineShares(Lookups lookups, ShaftRecords records, Caller caller) {
        this.lookups = lookups;
        this.records = records;
        this.caller = caller;
    }

    Counterpart of(AnnualFigure figure, List<Source> sources, boolean wholeMine, Time time) {
        Facility mine = lookups.mine(figure.facility());
        Outlets inUse = Outlets.of(
                mine,
                lookups.sourcesOf(mine.id()).stream()
                        .filter(source -> Years.activeShare(source, time.year()) > 0)
                        .toList(),
                time.start(),
                time.end());
        Outlets measured = wholeMine
                ? inUse
                : new Outlets(inUse.all().stream().filter(sources::contains).toList(), 0);
        if (!wholeMine && measured.all().isEmpty()) {
            return Counterpart.none("No measured source of " + mine.id() + " was in use then, so its figure for "
                    + time.year() + " holds nothing for them.");
        }
        return (figure.sources().isEmpty()
                        ? split(figure, mine, measured, inUse, wholeMine, time)
                        : own(figure, measured, time))
                .noting(figure.notes());
    }

    private static Counterpart own(AnnualFigure figure, Outlets measured, Time time) {
        String lacks =
                "The latest import that holds " + figure.facility() + " in " + figure.year() + " has no figure for ";
        if (measured.unregisteredShafts() > 0 || measured.all().isEmpty()) {
            return Counterpart.none(lacks + "all of its shafts.");
        }
        List<AnnualFigure.OfSource> own = new ArrayList<>();
        Map<String, Double> rates = new TreeMap<>();
        for (Source source : measured.all()) {
            AnnualFigure.OfSource found = figure.sources().stream()
                    .filter(one -> one.source().equals(source.id()))
                    .findFirst()
                    .orElse(null);
            if (found == null) {
                return Counterpart.none(lacks + source.id() + ".");
            }
            own.add(found);
            rates.put(source.id(), found.rateKgPerHour() / Years.activeShare(source, time.year()));
        }
        return share(
                figure.summing(own),
                time.mean().ofSources(rates),
                List.of(),
                List.of("Each source is set against its own figure."));
    }

    private Counterpart split(
            AnnualFigure figure, Facility mine, Outlets measured, Outlets inUse, boolean wholeMine, Time time) {
        boolean allMeasured =
                wholeMine || (measured.all().size() == inUse.all().size() && inUse.unregisteredShafts() == 0);
        boolean onlyDrainage = !wholeMine
                && measured.drainageStations().size() == measured.all().size();
        if (inUse.shaftCount() == 0 && allMeasured && !onlyDrainage) {
            return share(
                    figure,
                    time.mean().ofSources(Map.of(mine.id(), figure.rateKgPerHour())),
                    List.of(),
                    List.of("The whole figure of " + mine.id() + " is used."));
        }
        if (allMeasured && !onlyDrainage && !measured.drainageStations().isEmpty()) {
            return share(
                    figure,
                    evenShares(figure.rateKgPerHour(), mine, inUse, inUse, time),
                    List.of(),
                    List.of("The whole figure of " + mine.id()
                            + " is used: all its shafts and drainage stations were measured."));
        }
        long open = inUse.shafts().stream()
                .filter(shaft -> shaft.activeTo() == null)
                .count();
        if (!allMeasured && mine.ventilationShafts() != null && open > mine.ventilationShafts()) {
            return Counterpart.none(
                    mine.id() + " declares " + mine.ventilationShafts() + " ventilation shafts and has " + open
                            + " registered as open, so a shaft's share is not known. An admin corrects the number, or the shafts.");
        }
        Drainage drainage = drainageByMineAndYear
                .computeIfAbsent(
                        List.of(mine.id(), time.year()),
                        key -> Drainage.of(lookups.sourcesOf(mine.id()), time.year(), records, caller))
                .orElse(null);
        int withAShare = measured.shafts().size()
                + (drainage == null ? 0 : measured.drainageStations().size());
        if (withAShare < measured.all().size() && (onlyDrainage || !allMeasured)) {
            return Counterpart.none(
                    "The annual figure of " + mine.id()
                            + " is split over its ventilation shafts. A drainage station has a share only by its own records of that year, and other sources have none.");
        }
        double ofShafts = figure.rateKgPerHour() - (drainage == null ? 0 : Years.kgPerHour(drainage.kt(), time.year()));
        if (drainage != null && ofShafts < 0) {
            return Counterpart.none("The drainage stations of " + mine.id() + " alone recorded "
                    + Sentences.kt(drainage.kt()) + ", more than its figure of " + Sentences.kt(figure.ktPerYear())
                    + ", so no share is left for its shafts.");
        }
        List<CorrelatedRate> parts = new ArrayList<>();
        List<String> caveats = new ArrayList<>();
        if (measured.shaftCount() > 0) {
            parts.add(evenShares(ofShafts, mine, measured, inUse, time));
            caveats.add(howSplit(mine, measured, inUse, wholeMine));
        }
        if (drainage != null) {
            measured.drainageStations()
                    .forEach(station ->
                            parts.add(time.mean().ofSources(Map.of(station.id(), drainage.kgPerHourOf(station)))));
            caveats.add("The drainage stations' records, " + Sentences.kt(drainage.kt())
                    + ", are taken as vented. They are the stations' share, and the shafts have the rest.");
        } else if (!wholeMine) {
            caveats.add(
                    "The annual figure includes any drainage stations and the estimate does not, so the measured rate is expected to be lower.");
        }
        return share(figure, CorrelatedRate.sum(parts), drainage == null ? List.of() : drainage.datasets(), caveats);
    }

    /** A shaft that ran for half of the year had half a share, so while it ran its rate was the same as the others'. */
    private CorrelatedRate evenShares(double mineKgPerHour, Facility mine, Outlets measured, Outlets inUse, Time time) {
        double shaftYears = inUse.unregisteredShafts()
                + new Outlets(lookups.sourcesOf(mine.id()), 0)
                        .shafts().stream()
                                .mapToDouble(shaft -> Years.activeShare(shaft, time.year()))
                                .sum();
        if (inUse.shaftCount() == 0) {
            return time.mean().ofSources(Map.of(mine.id(), mineKgPerHour));
        }
        return time.mean().ofEvenShares(mineKgPerHour / shaftYears, shaftIds(mine, measured), shaftIds(mine, inUse));
    }

    private static Set<String> shaftIds(Facility mine, Outlets outlets) {
        return Stream.concat(
                        outlets.shafts().stream().map(Source::id),
                        IntStream.range(0, outlets.unregisteredShafts()).mapToObj(number -> mine.id() + "/" + number))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String howSplit(Facility mine, Outlets measured, Outlets inUse, boolean wholeMine) {
        if (wholeMine) {
            return "The whole figure of " + mine.id() + " is used.";
        }
        boolean declared = mine.ventilationShafts() != null;
        return "The figure of " + mine.id() + " is split evenly over its " + (declared ? "active" : "registered")
                + " ventilation shafts, and "
                + measured.shaftCount() + " of " + inUse.shaftCount() + " were measured."
                + (declared ? "" : " If it has more shafts than that, this share is too large.");
    }

    private static Counterpart share(
            AnnualFigure figure, CorrelatedRate rate, List<UUID> drainageRecords, List<String> caveats) {
        double share = figure.rateKgPerHour() == 0 ? 1 : rate.rate().kgPerHour() / figure.rateKgPerHour();
        return Counterpart.of(rate, Grounds.ofFigure(figure, share, drainageRecords), true, caveats);
    }
}
