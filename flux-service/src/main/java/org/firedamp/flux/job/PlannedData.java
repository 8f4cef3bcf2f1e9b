package org.firedamp.flux.job;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.firedamp.flux.method.MethodData;
import org.firedamp.formats.observations.Observations;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.Source;
import org.firedamp.service.peer.PriorRates;
import org.jspecify.annotations.Nullable;

/** A plan's inputs, within the limit on a job's size. */
final class PlannedData implements MethodData {
    private final JobPlan plan;
    private final Rows rows;
    private final JobLimits limits;
    private final Progress progress;

    /** Each dataset counts once, with its largest reading. Rows that are only scanned are not held, and do not count. */
    private final Map<UUID, Long> heldBytes = new ConcurrentHashMap<>();

    PlannedData(JobPlan plan, Rows rows, JobLimits limits, Progress progress) {
        this.plan = plan;
        this.rows = rows;
        this.limits = limits;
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
        List<Observations> pieces = new ArrayList<>();
        AtomicLong bytes = new AtomicLong();
        rows.scan(dataset.id(), from, to, piece -> {
            long values = (long) piece.size() * (piece.columns().size() + 1);
            heldBytes.merge(dataset.id(), bytes.addAndGet(values * Double.BYTES), Math::max);
            if (heldBytes.values().stream().mapToLong(Long::longValue).sum()
                    > limits.size().toBytes()) {
                throw limits.overSize();
            }
            pieces.add(piece);
        });
        return Observations.merge(pieces);
    }

    @Override
    public void scan(Dataset dataset, @Nullable Instant from, @Nullable Instant to, Consumer<Observations> reader) {
        rows.scan(dataset.id(), from, to, reader);
    }
}
