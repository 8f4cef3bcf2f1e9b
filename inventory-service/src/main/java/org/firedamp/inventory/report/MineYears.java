package org.firedamp.inventory.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.firedamp.inventory.comparison.Outlets;
import org.firedamp.inventory.comparison.Years;
import org.firedamp.inventory.estimate.Estimate;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.register.AnnualFigure;
import org.firedamp.inventory.register.AnnualFigures;
import org.firedamp.inventory.shaft.ShaftRecords;
import org.firedamp.inventory.shaft.ShaftYear;
import org.firedamp.service.identity.Caller;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Gathers a mine's sources, records and figures. */
@Component
final class MineYears {
    private final Sites sites;
    private final ShaftRecords records;
    private final AnnualFigures figures;
    private final JdbcClient sql;

    MineYears(Sites sites, ShaftRecords records, AnnualFigures figures, JdbcClient sql) {
        this.sql = sql;
        this.sites = sites;
        this.records = records;
        this.figures = figures;
    }

    /** Of the year's estimates, it keeps those that take in the mine. A region's total says nothing about one mine. */
    MineYear of(Facility mine, int year, List<Estimate> ofYear, Caller caller) {
        List<Source> all = sites.sourcesOf(mine.id());
        Outlets inUse = Outlets.of(mine, all, Years.startOf(year), Years.startOf(year + 1));
        List<SourceYear> sources = new ArrayList<>();
        for (Source source : all) {
            // A part of the records would read as a poor uptime.
            ShaftYear own = records.readsAll(source, caller)
                    ? records.yearOf(source, year, caller).orElse(null)
                    : null;
            if (own != null || inUse.all().contains(source)) {
                sources.add(new SourceYear(
                        source.id(), source.name(), source.type(), source.activeFrom(), source.activeTo(), own));
            }
        }
        Set<String> ids = all.stream().map(Source::id).collect(Collectors.toSet());
        List<Estimate> estimates = ofYear.stream()
                .filter(estimate -> estimate.informed() && estimate.region() == null)
                .filter(estimate -> mine.id().equals(estimate.facility())
                        || estimate.sources().stream().anyMatch(ids::contains))
                .toList();
        return new MineYear(
                mine,
                year,
                sources,
                inUse.unregisteredShafts(),
                inYear(figures.of(mine.id()), year),
                estimates,
                estimates.stream()
                        .flatMap(estimate -> emittingWhileClosed(estimate, all).stream())
                        .distinct()
                        .toList());
    }

    /** Most mines have neither estimates nor records. Those get their figures alone, all in one query, and no sources. */
    List<MineYear> ofMany(List<Facility> mines, int year, List<Estimate> ofYear, Caller caller) {
        if (mines.size() == 1) {
            return List.of(of(mines.get(0), year, ofYear, caller));
        }
        Set<String> observed = new HashSet<>(sql.sql("""
                select distinct mine_id from mine_source m
                where m.source_id = any (?) or exists (select from shaft_chunk c where c.source_id = m.source_id)""")
                .param(ofYear.stream()
                        .flatMap(estimate -> estimate.sources().stream())
                        .distinct()
                        .toArray(String[]::new))
                .query(String.class)
                .list());
        ofYear.stream().map(Estimate::facility).filter(Objects::nonNull).forEach(observed::add);
        Map<String, List<AnnualFigure>> held =
                figures.ofMines(mines.stream().map(Facility::id).toList());
        return mines.stream()
                .map(mine -> observed.contains(mine.id())
                        ? of(mine, year, ofYear, caller)
                        : new MineYear(
                                mine,
                                year,
                                List.of(),
                                0,
                                inYear(held.getOrDefault(mine.id(), List.of()), year),
                                List.of(),
                                List.of()))
                .toList();
    }

    private static List<AnnualFigure> inYear(List<AnnualFigure> figures, int year) {
        return figures.stream().filter(figure -> figure.year() == year).toList();
    }

    private static List<String> emittingWhileClosed(Estimate estimate, List<Source> ofMine) {
        List<String> closed = ofMine.stream()
                .filter(source -> !source.activeDuring(estimate.start(), estimate.end()))
                .map(Source::id)
                .toList();
        boolean seen = estimate.lower95KgPerHour() != null && estimate.lower95KgPerHour() > 0;
        return seen && closed.containsAll(estimate.sources()) ? estimate.sources() : List.of();
    }

    /** The years in which the mine has a figure, or records that the caller may read. */
    SortedSet<Integer> yearsOf(Facility mine, Caller caller) {
        SortedSet<Integer> years = new TreeSet<>();
        figures.of(mine.id()).forEach(figure -> years.add(figure.year()));
        sites.sourcesOf(mine.id()).stream()
                .filter(source -> records.readsAll(source, caller))
                .forEach(source -> years.addAll(records.yearsOf(source, caller)));
        return years;
    }
}
