package org.firedamp.inventory.comparison;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.AnnualFigures;
import org.firedamp.inventory.register.InventoryType;
import org.firedamp.science.comparison.EvenSplit;
import org.firedamp.science.comparison.UncertainRate;
import org.jspecify.annotations.Nullable;

/** Sets an estimate against its sources' share of what a register holds for their facilities. It serves one request. */
final class AgainstAnnualFigures {
    private final InventoryType type;
    private final @Nullable Integer chosenYear;
    private final AnnualFigures figures;
    private final Sites sites;
    private final Map<String, Map<Integer, AnnualFigure>> figuresByFacility = new HashMap<>();
    private final Map<String, List<Source>> sourcesByFacility = new HashMap<>();

    /** Without a chosen year, each estimate meets the figure of its own. */
    AgainstAnnualFigures(InventoryType type, @Nullable Integer chosenYear, AnnualFigures figures, Sites sites) {
        this.type = type;
        this.chosenYear = chosenYear;
        this.figures = figures;
        this.sites = sites;
    }

    Counterpart counterpart(Estimate estimate, List<Source> sources) {
        Map<Integer, Double> ownYears = yearsOf(estimate);
        Map<Integer, Double> years = chosenYear == null ? ownYears : Map.of(chosenYear, 1.0);
        Set<String> caveats = new LinkedHashSet<>();
        caveats.add(
                "An annual mean says little about the time of a measurement. " + type.title()
                        + " states no error: the one given is how far shafts stray from their annual figure or their share of it.");
        if (!years.keySet().equals(ownYears.keySet())) {
            caveats.add("The figure is for " + chosenYear + ", as asked, but the estimate is from "
                    + list(ownYears.keySet()) + ".");
        }
        UncertainRate total = UncertainRate.normal(0, 0);
        List<BottomUp.AnnualShare> shares = new ArrayList<>();
        Map<String, List<Source>> measured =
                sources.stream().collect(Collectors.groupingBy(Source::facility, TreeMap::new, Collectors.toList()));
        for (Map.Entry<String, List<Source>> group : measured.entrySet()) {
            String facility = group.getKey();
            List<Source> all = sourcesByFacility.computeIfAbsent(facility, sites::sourcesOf);
            Map<Integer, AnnualFigure> held = figuresByFacility.computeIfAbsent(facility, this::figuresOf);
            double kgPerHour = 0;
            Portion.Some last = null;
            for (Map.Entry<Integer, Double> year : years.entrySet()) {
                AnnualFigure figure = held.get(year.getKey());
                if (figure == null) {
                    return none(type.title() + " has no figure for " + facility + " in " + year.getKey() + "."
                            + (held.isEmpty()
                                    ? ""
                                    : " It has " + list(held.keySet())
                                            + ": give 'year' to compare with one of those."));
                }
                Portion portion = Portion.of(figure, group.getValue(), all);
                if (portion instanceof Portion.None none) {
                    return none(none.why());
                }
                last = (Portion.Some) portion;
                kgPerHour += year.getValue() * last.figure().rateKgPerHour();
                shares.add(last.share());
                caveats.addAll(last.caveats());
            }
            Objects.requireNonNull(last);
            total = total.plus(EvenSplit.share(kgPerHour, last.measured(), last.of()));
        }
        return new Counterpart(BottomUp.of(total, true, null, List.of(), shares), "", true, List.copyOf(caveats));
    }

    private Map<Integer, AnnualFigure> figuresOf(String facility) {
        Map<Integer, AnnualFigure> byYear = new TreeMap<>();
        figures.of(facility).stream()
                .filter(figure -> figure.type() == type)
                .forEach(figure -> byYear.put(figure.year(), figure));
        return byYear;
    }

    /** The share of the window that falls in each calendar year, in UTC. */
    private static Map<Integer, Double> yearsOf(Estimate estimate) {
        long start = estimate.start().toEpochMilli();
        long end = Math.max(start + 1, estimate.end().toEpochMilli());
        Map<Integer, Double> years = new TreeMap<>();
        long from = start;
        for (int year = estimate.start().atOffset(ZoneOffset.UTC).getYear(); from < end; year++) {
            long to = Math.min(end, Years.startOf(year + 1).toEpochMilli());
            years.put(year, (double) (to - from) / (end - start));
            from = to;
        }
        return years;
    }

    private static String list(Set<Integer> years) {
        return years.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static Counterpart none(String why) {
        return new Counterpart(BottomUp.of(null, false, null, List.of(), List.of()), why, true, List.of());
    }
}
