package org.firedamp.flux.job;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.firedamp.db.ServiceSchema;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.ObservationCodec;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.service.identity.Caller;
import org.firedamp.service.peer.Peers;
import org.firedamp.service.peer.PriorRates;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriComponentsBuilder;

/** A plan's inputs. Rows are read from the ingest service with the rights of whoever submitted the job. */
final class PlannedData implements MethodData {
    private final JobPlan plan;
    private final Caller submitter;
    private final Peers peers;
    private final Progress progress;

    PlannedData(JobPlan plan, Caller submitter, Peers peers, Progress progress) {
        this.plan = plan;
        this.submitter = submitter;
        this.peers = peers;
        this.progress = progress;
    }

    @Override
    public List<Source> sources() {
        return plan.sources().stream().map(JobPlan.PlacedSource::asSource).toList();
    }

    @Override
    public List<Source> neighbours() {
        return plan.neighbours().stream().map(JobPlan.PlacedSource::asSource).toList();
    }

    @Override
    public Map<String, Double> priorKgPerHour() {
        Map<String, Double> rates = new TreeMap<>();
        for (JobPlan.PlacedSource source : Stream.concat(plan.sources().stream(), plan.neighbours().stream())
                .toList()) {
            if (source.priorKgPerHour() != null) {
                rates.put(source.id(), source.priorKgPerHour());
            }
        }
        return rates;
    }

    @Override
    public PriorRates.@Nullable Grid priorGrid() {
        JobPlan.Prior prior = plan.prior();
        return prior == null ? null : prior.grid();
    }

    @Override
    public List<Dataset> datasets() {
        return plan.datasets().stream()
                .map(dataset -> new Dataset(
                        dataset.id(),
                        dataset.kind(),
                        dataset.name() == null
                                ? dataset.id().toString()
                                : "'" + dataset.name() + "' (" + dataset.id() + ")"))
                .toList();
    }

    @Override
    public Observations read(Dataset dataset, @Nullable Instant from, @Nullable Instant to) {
        progress.report(0, "reading " + dataset.label());
        return peers.stream(ServiceSchema.INGEST, submitter, ObservationCodec::readAll, pathOf(dataset, from, to));
    }

    @Override
    public void scan(Dataset dataset, @Nullable Instant from, @Nullable Instant to, Consumer<Observations> reader) {
        peers.stream(
                ServiceSchema.INGEST,
                submitter,
                body -> ObservationCodec.readEach(body, reader),
                pathOf(dataset, from, to));
    }

    private static String pathOf(Dataset dataset, @Nullable Instant from, @Nullable Instant to) {
        return UriComponentsBuilder.fromPath("/internal/v1/datasets/" + dataset.id() + "/columns")
                .queryParamIfPresent("from", Optional.ofNullable(from))
                .queryParamIfPresent("to", Optional.ofNullable(to))
                .toUriString();
    }
}
