package org.firedamp.inventory.estimate;

import static org.firedamp.formats.content.UnusableContentException.quote;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.firedamp.formats.content.Findings;
import org.firedamp.formats.rates.Rate;
import org.firedamp.formats.rates.RateTable;
import org.firedamp.inventory.facility.Sites;
import org.firedamp.inventory.upload.ImportReport;
import org.firedamp.inventory.upload.Imported;
import org.firedamp.inventory.upload.Originals;
import org.firedamp.inventory.upload.Reading;
import org.firedamp.science.comparison.UncertainRate;
import org.firedamp.service.problem.Problem;
import org.firedamp.service.request.Sha256;
import org.firedamp.service.request.UploadedFile;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Imports estimates that were made elsewhere. A file is stored whole or not at all. */
@Component
final class OutsideEstimates {
    record EstimateImport(
            UUID id,
            String campaign,
            String sha256,
            @JsonUnwrapped ImportReport report) {}

    private record Window(String source, Instant start, Instant end) {
        Window(Rate rate) {
            this(rate.source(), rate.start(), rate.end());
        }
    }

    private record Row(
            Window window, double rateKgPerHour, @Nullable Double sigmaKgPerHour) {}

    private final JdbcClient sql;
    private final JdbcTemplate batches;
    private final TransactionTemplate transaction;
    private final Originals originals;
    private final Sites sites;
    private final JsonMapper json;
    private final Clock clock;

    OutsideEstimates(
            JdbcClient sql,
            JdbcTemplate batches,
            TransactionTemplate transaction,
            Originals originals,
            Sites sites,
            JsonMapper json,
            Clock clock) {
        this.sql = sql;
        this.batches = batches;
        this.transaction = transaction;
        this.originals = originals;
        this.sites = sites;
        this.json = json;
        this.clock = clock;
    }

    Imported<EstimateImport> importFile(ImportRequest request, UploadedFile file) {
        String fingerprint = hash(
                request.owner(),
                request.campaign(),
                request.method(),
                request.citation(),
                request.options().asMap(),
                file.sha256());
        RateTable table = Reading.orRefuse(() -> RateTable.read(file.path(), request.options()));
        requireKnownSources(table.rates());
        Findings repeats = new Findings();
        List<Row> rows = distinct(table.rates(), repeats);
        ImportReport report = new ImportReport(
                rows.size(),
                table.rowsSkipped() + repeats.rowsSkipped(),
                Stream.concat(table.skipped().stream(), repeats.skipped().stream())
                        .toList(),
                Stream.concat(table.warnings().stream(), repeats.warnings().stream())
                        .toList());
        return transaction.execute(status -> {
            UUID id = UUID.randomUUID();
            boolean isNew = sql.sql(
                                    "insert into estimate_import (id, fingerprint, sha256, report) values (?, ?, ?, ?::jsonb) on conflict do nothing")
                            .params(id, fingerprint, file.sha256(), json.writeValueAsString(report))
                            .update()
                    == 1;
            if (isNew) {
                originals.keep(file);
                store(id, request, rows);
            }
            EstimateImport stored = sql.sql("select id, report from estimate_import where fingerprint = ?")
                    .param(fingerprint)
                    .query((row, number) -> new EstimateImport(
                            row.getObject("id", UUID.class),
                            request.campaign(),
                            file.sha256(),
                            json.readValue(row.getString("report"), ImportReport.class)))
                    .single();
            return new Imported<>(stored, isNew);
        });
    }

    private void requireKnownSources(List<Rate> rates) {
        Set<String> checked = new HashSet<>();
        for (Rate rate : rates) {
            if (checked.add(rate.source()) && !sites.hasSource(rate.source())) {
                throw Problem.unusable(
                                "Line " + rate.line() + ": there is no source " + quote(rate.source())
                                        + ", so nothing was imported. Use an id from GET /api/v1/sources, or have an admin add the source.")
                        .at(rate.line(), null);
            }
        }
    }

    private static List<Row> distinct(List<Rate> rates, Findings findings) {
        Set<Row> rows = new LinkedHashSet<>();
        Set<Window> windows = new HashSet<>();
        for (Rate rate : rates) {
            Window window = new Window(rate);
            if (!rows.add(new Row(window, rate.rateKgPerHour(), rate.sigmaKgPerHour()))) {
                findings.skip("an earlier row gives the same estimate", rate.line());
            } else if (!windows.add(window)) {
                findings.note("the source and time are those of an earlier row, and both are kept", rate.line());
            }
        }
        return List.copyOf(rows);
    }

    private void store(UUID importId, ImportRequest request, List<Row> rows) {
        OffsetDateTime now = clock.instant().atOffset(ZoneOffset.UTC);
        List<@Nullable Object[]> values = new ArrayList<>();
        for (Row row : rows) {
            Window window = row.window();
            UncertainRate rate = row.sigmaKgPerHour() == null
                    ? null
                    : UncertainRate.normal(row.rateKgPerHour(), row.sigmaKgPerHour());
            String lineage = hash(
                    "file",
                    request.owner(),
                    request.campaign(),
                    window.source(),
                    window.start().toEpochMilli(),
                    window.end().toEpochMilli());
            values.add(new Object[] {
                UUID.randomUUID(),
                request.owner(),
                importId,
                now,
                lineage,
                request.method(),
                request.campaign(),
                request.citation(),
                new String[] {window.source()},
                window.start().atOffset(ZoneOffset.UTC),
                window.end().atOffset(ZoneOffset.UTC),
                row.rateKgPerHour(),
                row.sigmaKgPerHour(),
                rate == null ? null : rate.lower95KgPerHour(),
                rate == null ? null : rate.upper95KgPerHour()
            });
        }
        batches.batchUpdate("""
                insert into estimate (id, owner, import_id, submitted_at, lineage, method, campaign, citation, sources,
                    starts_at, ends_at, rate_kg_per_hour, sigma_kg_per_hour, lower95_kg_per_hour, upper95_kg_per_hour,
                    datasets, budget, flags)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, '{}', '{}', '[]')""", values);
    }

    private String hash(@Nullable Object... parts) {
        return Sha256.hex(json.writeValueAsString(parts));
    }
}
