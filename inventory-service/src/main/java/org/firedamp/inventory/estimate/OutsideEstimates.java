package org.firedamp.inventory.estimate;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.firedamp.formats.plumes.PlumeFile;
import org.firedamp.formats.rates.RateTable;
import org.firedamp.inventory.audit.AuditLog;
import org.firedamp.inventory.upload.ImportReport;
import org.firedamp.inventory.upload.Imported;
import org.firedamp.inventory.upload.Originals;
import org.firedamp.inventory.upload.Reading;
import org.firedamp.service.request.UploadedFile;
import org.jspecify.annotations.Nullable;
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
            @JsonUnwrapped ImportReport report,

            @Schema(description = "Null for a table of estimates.") @Nullable
            PlumeReport plumes) {}

    private record Logged(String campaign, String sha256, long rows) {}

    private final JdbcClient sql;
    private final TransactionTemplate transaction;
    private final Originals originals;
    private final TableImport tables;
    private final PlumeImport plumes;
    private final ImportedEstimates imported;
    private final AuditLog audit;
    private final JsonMapper json;

    OutsideEstimates(
            JdbcClient sql,
            TransactionTemplate transaction,
            Originals originals,
            TableImport tables,
            PlumeImport plumes,
            ImportedEstimates imported,
            AuditLog audit,
            JsonMapper json) {
        this.sql = sql;
        this.transaction = transaction;
        this.originals = originals;
        this.tables = tables;
        this.plumes = plumes;
        this.imported = imported;
        this.audit = audit;
        this.json = json;
    }

    Imported<EstimateImport> importFile(ImportRequest request, UploadedFile file) {
        Optional<PlumeFile> listed = Reading.orRefuse(() -> PlumeFile.read(file.path(), request.options()));
        if (listed.isPresent()) {
            PlumeFile list = listed.get();
            request.requireFitForPlumes();
            return storeOnce(request, file, id -> {
                PlumeReport report = plumes.store(id, request, list);
                return new EstimateImport(
                        id,
                        request.campaign(),
                        file.sha256(),
                        ImportReport.of(list.plumes().size(), list.findings()),
                        report);
            });
        }
        request.requireFitForTable();
        RateTable table = Reading.orRefuse(() -> RateTable.read(file.path(), request.options(), request.defaults()));
        List<ImportedEstimates.Row> rows = tables.rowsOf(table, request);
        return storeOnce(request, file, id -> {
            imported.store(id, request, rows);
            return new EstimateImport(
                    id, request.campaign(), file.sha256(), ImportReport.of(rows.size(), table.findings()), null);
        });
    }

    private Imported<EstimateImport> storeOnce(
            ImportRequest request, UploadedFile file, Function<UUID, EstimateImport> store) {
        String fingerprint = imported.hash(
                request.owner(),
                request.campaign(),
                request.defaults().labels().method(),
                request.defaults().labels().citation(),
                request.otherOptions(),
                file.sha256());
        return transaction.execute(status -> {
            UUID id = UUID.randomUUID();
            // A second request for the same file waits here for the first.
            if (sql.sql(
                                    "insert into estimate_import (id, fingerprint, sha256, report) values (?, ?, ?, '{}') on conflict do nothing")
                            .params(id, fingerprint, file.sha256())
                            .update()
                    == 0) {
                return new Imported<>(firstAnswer(fingerprint, request), false);
            }
            originals.keep(file);
            EstimateImport answer = store.apply(id);
            sql.sql("update estimate_import set report = ?::jsonb, plumes = ?::jsonb where id = ?")
                    .param(json.writeValueAsString(answer.report()))
                    .param(answer.plumes() == null ? null : json.writeValueAsString(answer.plumes()))
                    .param(id)
                    .update();
            audit.record(
                    request.caller(),
                    "estimates.imported",
                    "estimates?importId=" + id,
                    null,
                    null,
                    new Logged(
                            request.campaign(), file.sha256(), answer.report().rows()));
            return new Imported<>(answer, true);
        });
    }

    private EstimateImport firstAnswer(String fingerprint, ImportRequest request) {
        return sql.sql("select id, sha256, report, plumes from estimate_import where fingerprint = ?")
                .param(fingerprint)
                .query((row, number) -> new EstimateImport(
                        row.getObject("id", UUID.class),
                        request.campaign(),
                        row.getString("sha256"),
                        json.readValue(row.getString("report"), ImportReport.class),
                        row.getString("plumes") == null
                                ? null
                                : json.readValue(row.getString("plumes"), PlumeReport.class)))
                .single();
    }
}
