package org.firedamp.benchmarks;

import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.util.Locale;
import org.firedamp.science.estimate.Progress;
import org.firedamp.science.estimate.RateEstimate;
import org.firedamp.science.geodesy.Position;
import org.firedamp.science.network.InversionSettings;
import org.firedamp.science.network.Network;
import org.firedamp.science.network.NetworkInversion;
import org.firedamp.science.network.NetworkSettings;
import org.firedamp.science.particle.Meteorology;
import org.firedamp.science.particle.MeteorologySettings;
import org.firedamp.science.particle.ParticleModel;
import org.firedamp.science.particle.ParticleSettings;
import org.firedamp.science.simulation.NetworkScenario;
import org.firedamp.science.simulation.SimulatedNetwork;

/** A whole inversion of a simulated day at the size of Luther et al. (2022), and the same with the default particles. */
final class ParticlesPaperSizeBenchmark {
    private static final int SHAFTS = 50;
    private static final int PARTICLES_EACH = 50_000;
    private static final int MEMBERS = 7;

    /** The particle model reports once for each five minutes of each member. */
    private static final int REPORTS_PER_HOUR = 12;

    private static final int REPORTS_BETWEEN_COLLECTIONS = 100;

    private final SimulatedNetwork day = SimulatedNetwork.of(
            new NetworkScenario(
                    new Position(45, 10),
                    Instant.parse("2024-06-14T00:00:00Z"),
                    SHAFTS,
                    800,
                    1.5,
                    5.5,
                    90,
                    45,
                    1300,
                    0.07,
                    false),
            1);
    private int reports;
    private long mostHeapBytes;

    private ParticlesPaperSizeBenchmark() {}

    static void run() {
        ParticlesPaperSizeBenchmark benchmark = new ParticlesPaperSizeBenchmark();
        benchmark.invert("default particles", ParticleSettings.DEFAULTS);
        double hours = (double) benchmark.reports / MEMBERS / REPORTS_PER_HOUR;
        int perHour = (int) Math.ceil(PARTICLES_EACH / hours);
        benchmark.invert(PARTICLES_EACH + " particles each", ParticleSettings.DEFAULTS.withParticlesPerHour(perHour));
        System.out.printf(
                Locale.ROOT,
                "%d simulated shafts that emit %.0f kg/h, released over %.1f h, %d members%n",
                SHAFTS,
                benchmark.day.trueKgPerHour(),
                hours,
                MEMBERS);
    }

    private void invert(String label, ParticleSettings particles) {
        reports = 0;
        mostHeapBytes = 0;
        long start = System.nanoTime();
        Network network = day.network();
        Meteorology meteorology = new Meteorology(day.lidars(), network.centre(), MeteorologySettings.DEFAULTS);
        Progress watch = (fraction, stage) -> {
            if (stage.contains("particles") && ++reports % REPORTS_BETWEEN_COLLECTIONS == 0) {
                weighHeap();
            }
        };
        RateEstimate total = NetworkInversion.estimate(
                        network,
                        meteorology,
                        new ParticleModel(meteorology, particles),
                        NetworkSettings.DEFAULTS,
                        InversionSettings.DEFAULTS,
                        watch)
                .estimates()
                .get(0);
        System.out.printf(
                Locale.ROOT,
                "%-30s %8.1f s, %4.0f MB of live heap, %.0f kg/h with an error of %.0f%n",
                label,
                (System.nanoTime() - start) / 1e9,
                mostHeapBytes / 1e6,
                total.rateKgPerHour(),
                total.sigmaKgPerHour());
    }

    private void weighHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        mostHeapBytes = Math.max(
                mostHeapBytes,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
}
