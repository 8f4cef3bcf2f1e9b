package org.firedamp.inventory.estimate;

import static org.firedamp.formats.content.UnusableContentException.quote;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.firedamp.formats.plumes.Plume;
import org.firedamp.formats.plumes.PlumeFile;
import org.firedamp.formats.rates.StatedEstimate;
import org.firedamp.formats.rates.StatedEstimate.Labels;
import org.firedamp.science.comparison.UncertainRate;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Stores what is new in a list of plumes. Publishers export their whole catalogue each time, so little is. */
@Component
final class PlumeImport {
    private static final String METHOD = "plume-detection";
    private static final int IDS_SHOWN = 5;

    /** What a spreadsheet or another export rounds away is no revision. */
    private static final double RATE_TOLERANCE = 1e-6;

    private static final double POSITION_TOLERANCE_DEG = 1e-5;

    private enum Novelty {
        ADDED,
        REVISED,
        UNCHANGED,
        OUTDATED
    }

    /** The latest that is stored of a plume. */
    private record Known(
            UUID id,
            String plumeId,
            String campaign,
            String method,
            String citation,
            Instant startsAt,
            double lat,
            double lon,
            double rateKgPerHour,
            @Nullable Double sigmaKgPerHour,
            @Nullable String sector,
            @Nullable Instant revisedAt,
            boolean retracted) {

        boolean hasValuesOf(Plume plume) {
            return startsAt.equals(plume.start())
                    && Math.hypot(lat - plume.lat(), lon - plume.lon()) <= POSITION_TOLERANCE_DEG
                    && isClose(rateKgPerHour, plume.rateKgPerHour())
                    && isClose(sigmaKgPerHour, plume.sigmaKgPerHour())
                    && Objects.equals(sector, plume.sector());
        }

        private static boolean isClose(@Nullable Double a, @Nullable Double b) {
            return (a == null || b == null) ? Objects.equals(a, b) : Math.abs(a - b) <= RATE_TOLERANCE * a;
        }
    }

    private record Place(List<String> sources, boolean coarse, boolean otherSector, int plumes) {}

    private final JdbcClient sql;
    private final ImportedEstimates imported;

    PlumeImport(JdbcClient sql, ImportedEstimates imported) {
        this.sql = sql;
        this.imported = imported;
    }

    /** Belongs in the transaction of the import. */
    PlumeReport store(UUID importId, ImportRequest request, PlumeFile file) {
        sql.sql("select from pg_advisory_xact_lock(hashtext('plumes of ' || ?))")
                .param(request.owner())
                .query()
                .listOfRows();
        Map<String, Known> known = known(request, file);
        Map<Novelty, Integer> counts = new EnumMap<>(Novelty.class);
        List<ImportedEstimates.Row> rows = new ArrayList<>();
        List<UUID> kept = new ArrayList<>();
        Map<UUID, Instant> confirmed = new HashMap<>();
        for (Plume plume : file.plumes()) {
            Known before = known.get(plume.id());
            StatedEstimate stated = asEstimate(plume, request, file);
            Novelty novelty = novelty(before, plume, request.campaign(), stated.labels());
            counts.merge(novelty, 1, Integer::sum);
            if (before == null || novelty == Novelty.REVISED) {
                rows.add(
                        new ImportedEstimates.Row(lineage(request, file, plume.id()), stated, file.publisher(), plume));
            } else {
                kept.add(before.id());
                if (plume.revisedAt() != null && !plume.revisedAt().equals(before.revisedAt())) {
                    confirmed.put(before.id(), plume.revisedAt());
                }
            }
        }
        imported.store(importId, request, rows);
        noteRevisions(confirmed);
        warnOfLostRates(file, known);
        List<Place> places = places(importId, kept);
        return new PlumeReport(
                file.publisher().id(),
                file.publisher().credit(),
                counts.getOrDefault(Novelty.ADDED, 0),
                counts.getOrDefault(Novelty.REVISED, 0),
                counts.getOrDefault(Novelty.UNCHANGED, 0),
                counts.getOrDefault(Novelty.OUTDATED, 0),
                places.stream()
                        .filter(place -> !place.sources().isEmpty())
                        .map(place -> new PlumeReport.Attached(place.sources(), place.plumes()))
                        .toList(),
                count(places, Place::coarse),
                count(places, place -> !place.coarse() && place.otherSector()),
                count(
                        places,
                        place -> !place.coarse()
                                && !place.otherSector()
                                && place.sources().isEmpty()));
    }

    private static Novelty novelty(@Nullable Known before, Plume plume, String campaign, Labels labels) {
        if (before == null) {
            return Novelty.ADDED;
        }
        if (before.revisedAt() != null
                && plume.revisedAt() != null
                && plume.revisedAt().isBefore(before.revisedAt())
                && !before.hasValuesOf(plume)) {
            return Novelty.OUTDATED;
        }
        boolean hasLabels = before.campaign().equals(campaign)
                && before.method().equals(labels.method())
                && before.citation().equals(labels.citation());
        // New labels must not bring a retracted plume back.
        return before.hasValuesOf(plume) && (hasLabels || before.retracted()) ? Novelty.UNCHANGED : Novelty.REVISED;
    }

    private static StatedEstimate asEstimate(Plume plume, ImportRequest request, PlumeFile file) {
        Labels given = request.defaults().labels();
        Double sigma = plume.sigmaKgPerHour();
        String credit = file.publisher().credit();
        return new StatedEstimate(
                0,
                new StatedEstimate.Scope(List.of(), null, null),
                plume.start(),
                plume.end(),
                plume.rateKgPerHour(),
                sigma == null ? null : UncertainRate.normal(plume.rateKgPerHour(), sigma),
                new Labels(
                        Objects.requireNonNullElse(given.method(), METHOD),
                        plume.overpass(),
                        given.citation() == null ? credit : credit + "; " + given.citation()));
    }

    private String lineage(ImportRequest request, PlumeFile file, String plumeId) {
        return imported.hash("plume", request.owner(), file.publisher().id(), plumeId);
    }

    private Map<String, Known> known(ImportRequest request, PlumeFile file) {
        String[] lineages = Stream.concat(file.plumes().stream().map(Plume::id), file.withoutRate().stream())
                .map(id -> lineage(request, file, id))
                .toArray(String[]::new);
        return sql.sql("""
                select distinct on (lineage) id, plume_id, campaign, method, citation, starts_at, st_y(position) as lat,
                    st_x(position) as lon, rate_kg_per_hour, sigma_kg_per_hour, sector,
                    max(revised_at) over (partition by lineage) as revised_at, retracted_at is not null as retracted
                from estimate where lineage in (select unnest(:lineages::text[]))
                order by lineage, submitted_at desc, import_id desc""").param("lineages", lineages).query(Known.class).list().stream()
                .collect(Collectors.toMap(Known::plumeId, plume -> plume));
    }

    /** So that an export from between the two cannot later pass as the newest. */
    private void noteRevisions(Map<UUID, Instant> confirmed) {
        sql.sql("""
                update estimate e set revised_at = greatest(e.revised_at, file.revised_at)
                from unnest(:ids::uuid[], :times::timestamptz[]) file (id, revised_at) where e.id = file.id""")
                .param("ids", confirmed.keySet().toArray(UUID[]::new))
                .param(
                        "times",
                        confirmed.values().stream().map(Instant::toString).toArray(String[]::new))
                .update();
    }

    private static void warnOfLostRates(PlumeFile file, Map<String, Known> known) {
        List<String> lost = known.values().stream()
                .filter(plume -> !plume.retracted() && file.withoutRate().contains(plume.plumeId()))
                .map(plume -> plume.id() + " (" + quote(plume.plumeId()) + ")")
                .sorted()
                .toList();
        if (!lost.isEmpty()) {
            file.findings()
                    .warn("This file gives no rate for " + lost.size() + " of the plumes that were imported with one."
                            + " They still count. If the publisher has taken the rates back, retract the estimates: "
                            + lost.stream().limit(IDS_SHOWN).collect(Collectors.joining(", "))
                            + (lost.size() > IDS_SHOWN ? ", …" : "."));
        }
    }

    private List<Place> places(UUID importId, List<UUID> kept) {
        return sql.sql("select " + Attachment.SOURCES
                        + " as attached, coarse, other_sector, count(*) as plumes from estimate e"
                        + " where id in (select id from estimate where import_id = :import union all select unnest(:kept::uuid[]))"
                        + " group by 1, 2, 3 order by 1")
                .param("import", importId)
                .param("kept", kept.toArray(UUID[]::new))
                .query((row, number) -> new Place(
                        EstimateMapper.texts(row, "attached"),
                        row.getBoolean("coarse"),
                        row.getBoolean("other_sector"),
                        row.getInt("plumes")))
                .list();
    }

    private static int count(List<Place> places, Predicate<Place> wanted) {
        return places.stream().filter(wanted).mapToInt(Place::plumes).sum();
    }
}
