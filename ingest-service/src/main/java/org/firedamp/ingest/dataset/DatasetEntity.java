package org.firedamp.ingest.dataset;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.firedamp.formats.content.SkippedRows;
import org.firedamp.formats.observations.Column;
import org.firedamp.formats.samples.ColumnSummary;
import org.firedamp.formats.samples.SampleSummary;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import tools.jackson.databind.json.JsonMapper;

@Entity
@Immutable
@Table(name = "dataset")
class DatasetEntity {
    private static final GeometryFactory WGS84 = new GeometryFactory(new PrecisionModel(), 4326);
    /** Not the application's mapper: what is stored must not change with the API's settings. */
    private static final JsonMapper JSON = new JsonMapper();

    @Id
    private UUID id;

    @SuppressWarnings("UnusedVariable") // Queried by.
    private String fingerprint;

    private String owner;
    private String kind;
    private @Nullable String name;
    private @Nullable String campaign;
    private @Nullable String fileName;
    private String sha256;
    private long sizeBytes;
    private Instant uploadedAt;
    private long rowCount;
    private Instant startAt;
    private Instant endAt;
    private @Nullable Geometry footprint;
    private String report;

    protected DatasetEntity() {}

    DatasetEntity(UUID id, Instant uploadedAt, Submission submission, SampleSummary summary, Report report) {
        this.id = id;
        this.fingerprint = submission.fingerprint();
        this.owner = submission.owner();
        this.kind = submission.kind().id();
        this.name = submission.name();
        this.campaign = submission.campaign();
        this.fileName = submission.file().fileName();
        this.sha256 = submission.file().sha256();
        this.sizeBytes = submission.file().sizeBytes();
        this.uploadedAt = uploadedAt;
        this.rowCount = summary.rows();
        this.startAt = summary.start();
        this.endAt = summary.end();
        this.footprint =
                footprint(summary.columns().get(Column.LAT), summary.columns().get(Column.LON));
        this.report = JSON.writeValueAsString(report);
    }

    Dataset view() {
        Report read = JSON.readValue(report, Report.class);
        Envelope box = footprint == null ? null : footprint.getEnvelopeInternal();
        return new Dataset(
                id,
                kind,
                name,
                campaign,
                owner,
                uploadedAt,
                read.format(),
                fileName,
                sha256,
                sizeBytes,
                read.options(),
                rowCount,
                read.skipped().stream().mapToLong(SkippedRows::count).sum(),
                read.skipped(),
                startAt,
                endAt,
                box == null ? null : List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()),
                read.sources(),
                read.warnings(),
                read.columns());
    }

    /** The box around the positions; a point for a mast. */
    private static @Nullable Geometry footprint(@Nullable ColumnSummary lat, @Nullable ColumnSummary lon) {
        if (lat == null
                || lon == null
                || lat.min() == null
                || lat.max() == null
                || lon.min() == null
                || lon.max() == null) {
            return null;
        }
        return WGS84.toGeometry(new Envelope(lon.min(), lon.max(), lat.min(), lat.max()));
    }
}
