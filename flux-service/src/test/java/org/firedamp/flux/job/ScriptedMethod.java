package org.firedamp.flux.job;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.firedamp.flux.method.EstimationMethod;
import org.firedamp.flux.method.MethodData;
import org.firedamp.flux.method.Parameters;
import org.firedamp.flux.method.RegionSettings;
import org.firedamp.science.curtain.CurtainSettings;
import org.firedamp.science.estimate.Budget;
import org.firedamp.science.estimate.Flag;
import org.firedamp.science.estimate.MethodFailure;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.springframework.stereotype.Component;

/** A method that does what its seed says, so that a test can hold a job in any state. */
@Component
class ScriptedMethod implements EstimationMethod {
    static final int ENDLESS = 1;
    static final int REFUSES = 2;
    static final int CRASHES = 3;
    static final int EXHAUSTS_MEMORY = 4;
    static final int FINDS_NO_MEMORY_IN_COMPANY = 5;

    final AtomicInteger running = new AtomicInteger();

    @Override
    public String id() {
        return "scripted";
    }

    @Override
    public String description() {
        return "For tests.";
    }

    @Override
    public List<Input> inputs() {
        return List.of(new Input("in-situ", true, "Any rows."), new Input("wind", false, "Not read."));
    }

    @Override
    public List<Record> defaults() {
        return List.of(CurtainSettings.builder().build(), RegionSettings.NONE);
    }

    @Override
    public Outcome run(MethodData data, Parameters parameters, Progress progress) {
        running.incrementAndGet();
        try {
            int rows = data.read(data.datasets().get(0), null, null).size();
            switch ((int) parameters.get(CurtainSettings.class).seed()) {
                case ENDLESS -> {
                    while (true) {
                        progress.report(0.4, "going round");
                        LockSupport.parkNanos(5_000_000);
                    }
                }
                case REFUSES -> throw new MethodFailure("No leg crosses the wind.");
                case CRASHES -> throw new ArithmeticException("a detail of our code");
                case EXHAUSTS_MEMORY -> throw new OutOfMemoryError();
                case FINDS_NO_MEMORY_IN_COMPANY -> {
                    if (running.get() > 1) {
                        throw new OutOfMemoryError();
                    }
                }
                default -> {}
            }
            RateEstimate estimate = new RateEstimate(
                    List.of(data.sources().get(0).id()),
                    Instant.EPOCH,
                    Instant.EPOCH.plusSeconds(60),
                    rows,
                    1,
                    0,
                    9,
                    new Budget(1, 0, 0, 0, 0, 0, 0),
                    List.of(Flag.of("scripted", "Made up.")));
            return new Outcome(
                    List.of(estimate),
                    List.of(rows + " rows."),
                    List.of(new Seen(data.neighbours().size(), List.of(Map.of("lat", -1.5)))),
                    List.of(data.datasets().get(0).id()));
        } finally {
            running.decrementAndGet();
        }
    }

    record Seen(int neighbours, List<Map<String, Double>> table) {}
}
