package org.firedamp.inventory.estimate;

import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.firedamp.inventory.facility.Facility;
import org.firedamp.inventory.facility.Places;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.facility.Source;
import org.firedamp.inventory.region.Area;
import org.firedamp.inventory.region.Region;
import org.firedamp.inventory.region.Regions;
import org.springframework.stereotype.Component;

/** Turns filters into SQL. A source, facility or region that does not exist is a 404, not an empty list. */
@Component
final class Selections {
    private final Sites sites;
    private final Regions regions;

    Selections(Sites sites, Regions regions) {
        this.sites = sites;
        this.regions = regions;
    }

    Selection of(EstimateFilter filter) {
        Selection selection = whateverTheirStanding(filter);
        if (!filter.includeSuperseded()) {
            selection.and("e.retracted_at is null and not exists (" + Estimates.SUCCESSORS + ")");
        }
        return selection;
    }

    Selection setAside(EstimateFilter filter) {
        Selection selection = whateverTheirStanding(filter);
        selection.and("e.retracted_at is not null or exists (" + Estimates.SUCCESSORS + ")");
        return selection;
    }

    private Selection whateverTheirStanding(EstimateFilter filter) {
        Selection selection = new Selection()
                .and(
                        "e.campaign = :campaign",
                        "campaign",
                        filter.campaign() == null ? null : filter.campaign().strip())
                .and(
                        "e.ends_at > :from or e.starts_at >= :from",
                        "from",
                        filter.from() == null ? null : filter.from().atOffset(ZoneOffset.UTC))
                .and(
                        "e.starts_at < :to",
                        "to",
                        filter.to() == null ? null : filter.to().atOffset(ZoneOffset.UTC));
        if (!filter.sources().isEmpty()) {
            selection.and(
                    "e.id in (" + ofSources(":sources") + ")",
                    "sources",
                    idsOf(filter.sources().stream().map(sites::source)));
        }
        if (filter.facility() != null) {
            String mine = sites.mine(filter.facility()).id();
            selection
                    .and("e.id in (" + ofSources(":mineSources") + ofMines(":mine") + ")")
                    .with("mineSources", idsOf(sites.sourcesOf(mine).stream()))
                    .with("mine", new String[] {mine});
        }
        if (filter.region() != null) {
            Region region = regions.get(filter.region());
            String inside = inside(selection, "region", region.area(), List.of(region.simulated()));
            selection
                    .and(
                            "e.id in (" + inside + " union all select id from estimate where region = :region)",
                            "region",
                            region.id())
                    .and(Estimates.SIMULATED + " = :simulated", "simulated", region.simulated());
        }
        return selection;
    }

    /** Keeps the plumes seen in a box, and the estimates of sources and mines in it. */
    void keepInBox(Selection selection, String bbox) {
        selection.and("e.id in (" + inside(selection, "box", Area.of(Places.box(bbox)), List.of(false, true)) + ")");
    }

    private String inside(Selection selection, String name, Area area, List<Boolean> simulated) {
        selection
                .with(name + "Area", area.wkt())
                .with(name + "Sources", idsOf(simulated.stream().flatMap(kind -> sites.sourcesIn(area, kind).stream())))
                .with(
                        name + "Mines",
                        simulated.stream()
                                .flatMap(kind -> sites.minesIn(area, kind).stream())
                                .map(Facility::id)
                                .toArray(String[]::new));
        return ofSources(":" + name + "Sources") + ofMines(":" + name + "Mines")
                + " union all select id from estimate where position is not null and st_intersects(position, st_geomfromtext(:"
                + name + "Area, 4326))";
    }

    private static String ofSources(String ids) {
        return "select id from estimate where cardinality(sources) > 0 and sources && " + ids
                + "::text[] union all select estimate_id from (" + Attachment.PAIRS + ") pair where source_id = any ("
                + ids + "::text[])";
    }

    private static String ofMines(String ids) {
        return " union all select n.id from estimate n join facility f on f.id = n.facility where f.mine_id = any ("
                + ids + "::text[])";
    }

    private static String[] idsOf(Stream<Source> sources) {
        return sources.flatMap(source -> Stream.concat(Stream.of(source.id()), source.standsFor().stream()))
                .toArray(String[]::new);
    }
}
