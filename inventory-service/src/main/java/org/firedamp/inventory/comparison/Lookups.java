package org.firedamp.inventory.comparison;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.estimate.EstimateFilter;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.region.Regions;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.AnnualFigures;
import org.firedamp.inventory.register.InventoryType;

/** Remembers, for one request, the sites and figures that its estimates name again and again. */
final class Lookups {
    private final Sites sites;
    private final Regions regions;
    private final AnnualFigures figures;
    private final Map<String, Source> sources = new HashMap<>();
    private final Map<String, Facility> mines = new HashMap<>();
    private final Map<String, Region> regionsById = new HashMap<>();
    private final Map<String, List<Source>> sourcesByMine = new HashMap<>();
    private final Map<String, List<AnnualFigure>> figuresByMine = new HashMap<>();

    Lookups(Sites sites, Regions regions, AnnualFigures figures) {
        this.sites = sites;
        this.regions = regions;
        this.figures = figures;
    }

    Subject subjectOf(Estimate estimate) {
        return new Subject(
                estimate.sources().stream().map(this::source).distinct().toList(),
                estimate.facility() == null ? null : mine(estimate.facility()),
                estimate.region() == null ? null : regionsById.computeIfAbsent(estimate.region(), regions::get));
    }

    /** Whether all that a subject holds is what the filter asks about. */
    Predicate<Subject> within(EstimateFilter filter) {
        Predicate<Subject> within = subject -> true;
        if (!filter.sources().isEmpty()) {
            List<Source> asked = filter.sources().stream().map(this::source).toList();
            within = within.and(subject -> !subject.sources().isEmpty() && asked.containsAll(subject.sources()));
        }
        if (filter.facility() != null) {
            Set<String> asked = Set.of(mine(filter.facility()).id());
            within = within.and(subject -> subject.mines().equals(asked));
        }
        if (filter.region() != null) {
            Region asked = regions.get(filter.region());
            Set<Source> inside = Set.copyOf(sites.sourcesIn(asked.area(), asked.simulated()));
            within = within.and(subject -> subject.region() == null
                    ? inside.containsAll(subject.sources())
                    : subject.region().id().equals(asked.id()));
        }
        return within;
    }

    Facility mine(String id) {
        return mines.computeIfAbsent(id, sites::mine);
    }

    List<Facility> coalMinesIn(Region region) {
        return sites.minesIn(region.area(), region.simulated()).stream()
                .filter(Facility::coalMine)
                .toList();
    }

    List<Source> sourcesOf(String mine) {
        return sourcesByMine.computeIfAbsent(mine, sites::sourcesOf);
    }

    SortedMap<Integer, AnnualFigure> figuresOf(String mine, InventoryType type) {
        SortedMap<Integer, AnnualFigure> byYear = new TreeMap<>();
        figuresByMine.computeIfAbsent(mine, figures::of).stream()
                .filter(figure -> figure.type() == type)
                .forEach(figure -> byYear.put(figure.year(), figure));
        return byYear;
    }

    private Source source(String id) {
        return sources.computeIfAbsent(id, sites::source);
    }
}
