package org.firedamp.inventory.estimate;

import java.time.Clock;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.formats.plumes.Plume;
import org.firedamp.formats.plumes.Publisher;
import org.firedamp.formats.rates.StatedEstimate;
import org.firedamp.science.comparison.UncertainRate;
import org.firedamp.service.request.Sha256;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Writes the estimates of a file. */
@Component
final class ImportedEstimates {
    private static final int BATCH = 2000;

    /** @param lineage equal for estimates that can supersede each other */
    record Row(
            String lineage,
            StatedEstimate stated,
            @Nullable Publisher publisher,
            @Nullable Plume plume) {}

    private final JdbcTemplate batches;
    private final JsonMapper json;
    private final Clock clock;

    ImportedEstimates(JdbcTemplate batches, JsonMapper json, Clock clock) {
        this.batches = batches;
        this.json = json;
        this.clock = clock;
    }

    String hash(@Nullable Object... parts) {
        return Sha256.hex(json.writeValueAsString(parts));
    }

    void store(UUID importId, ImportRequest request, List<Row> rows) {
        OffsetDateTime now = clock.instant().atOffset(ZoneOffset.UTC);
        for (int first = 0; first < rows.size(); first += BATCH) {
            batches.batchUpdate(
                    """
                    insert into estimate (id, owner, import_id, submitted_at, campaign, lineage, method, flight, citation,
                        sources, facility, region, starts_at, ends_at, rate_kg_per_hour, sigma_kg_per_hour,
                        lower95_kg_per_hour, upper95_kg_per_hour, plume_publisher, plume_id, instrument, sector, coarse,
                        other_sector, revised_at, position, datasets, budget, flags)
                    values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, st_point(?, ?, 4326),
                        '{}', '{}', '[]')""",
                    rows.subList(first, Math.min(rows.size(), first + BATCH)).stream()
                            .map(row -> Stream.of(
                                            List.<Object>of(
                                                    UUID.randomUUID(),
                                                    request.owner(),
                                                    importId,
                                                    now,
                                                    request.campaign(),
                                                    row.lineage()),
                                            valuesOf(row.stated()),
                                            valuesOf(row.publisher(), row.plume()))
                                    .flatMap(List::stream)
                                    .toArray())
                            .toList());
        }
    }

    private static List<@Nullable Object> valuesOf(StatedEstimate stated) {
        UncertainRate error = stated.error();
        return Arrays.<@Nullable Object>asList(
                stated.labels().method(),
                stated.labels().flight(),
                stated.labels().citation(),
                stated.scope().sources().toArray(String[]::new),
                stated.scope().facility(),
                stated.scope().region(),
                stated.start().atOffset(ZoneOffset.UTC),
                stated.end().atOffset(ZoneOffset.UTC),
                stated.rateKgPerHour(),
                error == null ? null : error.sigmaKgPerHour(),
                error == null ? null : error.lower95KgPerHour(),
                error == null ? null : error.upper95KgPerHour());
    }

    private static List<@Nullable Object> valuesOf(@Nullable Publisher publisher, @Nullable Plume plume) {
        if (publisher == null || plume == null) {
            return Arrays.<@Nullable Object>asList(null, null, null, null, null, null, null, null, null);
        }
        return Arrays.<@Nullable Object>asList(
                publisher.id(),
                plume.id(),
                plume.instrument().name(),
                plume.sector(),
                plume.instrument().isCoarse(),
                plume.isOfOtherSector(),
                plume.revisedAt() == null ? null : plume.revisedAt().atOffset(ZoneOffset.UTC),
                plume.lon(),
                plume.lat());
    }
}
